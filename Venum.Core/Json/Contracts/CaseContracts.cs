using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Contracts;

/// <summary>Gets the serializer's contract for a case as an object. Each internal tag is among its properties just once.</summary>
/// <remarks>
/// The user's options may hand a case to Venum's converter, lack its tag, or have a modifier that changes the tag.
/// So the contracts come from a copy of them in which a case is an object, and whose resolver has the last word on the tag.
/// </remarks>
/// <param name="converterOf">Makes Venum's converter for a case. The serializer asks for one where a case lies inside another.</param>
internal sealed class CaseContracts(Func<Type, JsonSerializerOptions, JsonConverter> converterOf)
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> s_copies = [];
    private static readonly ConditionalWeakTable<JsonSerializerOptions, ConcurrentDictionary<Type, JsonTypeInfo>> s_contents = [];

    public JsonTypeInfo Of(Type caseType, JsonSerializerOptions options)
    {
        var copy = options.TypeInfoResolver is CaseResolver ? options : s_copies.GetValue(options, Copy);
        var contract = UnionShape.OfCase(caseType) is var (union, member) && !union.IsPlainObject(member)
            ? s_contents.GetOrCreateValue(copy).GetOrAdd(caseType, _ => ((CaseResolver)copy.TypeInfoResolver!).Content(union, member, copy))
            : copy.TryGetTypeInfo(caseType, out var known) ? known : throw MissingMetadata.For(caseType);
        return contract.Kind == JsonTypeInfoKind.Object ? contract : throw new NotSupportedException(
            $"The case {TypeNames.Of(caseType)} has a JSON converter of its own, which cannot write the tag. " +
            "Put the converter on its properties or on the union.");
    }

    public JsonConverter ConverterOf(Type caseType, JsonSerializerOptions options) => converterOf(caseType, options);

    /// <summary>The serializer's own converter for the case, if it is the case's content that is being resolved.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming.KeptForCases)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns both switches off.")]
    public static JsonConverter? ObjectConverter(Type caseType, JsonSerializerOptions options) =>
        options.TypeInfoResolver is CaseResolver && (JsonSerializer.IsReflectionEnabledByDefault || RuntimeFeature.IsDynamicCodeSupported)
            ? JsonTypeInfo.CreateJsonTypeInfo(caseType, new JsonSerializerOptions()).Converter
            : null;

    private JsonSerializerOptions Copy(JsonSerializerOptions options)
    {
        var copy = new JsonSerializerOptions(options) { TypeInfoResolver = new CaseResolver(options.TypeInfoResolver!, converterOf) };
        for (var i = 0; i < copy.Converters.Count; i++)
        {
            if (copy.Converters[i] is VenumJsonConverter)
            {
                copy.Converters[i] = new VenumJsonConverter { SkipsCases = true };
            }
        }

        copy.MakeReadOnly();
        return copy;
    }
}
