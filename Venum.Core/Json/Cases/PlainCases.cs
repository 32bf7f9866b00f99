using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Tags;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>Decides, before any input is seen, whether a case needs none of the serializer's rules beyond names and types.</summary>
internal static class PlainCases
{
    // These matter only to writing or to the reader, or show in the contracts. Any other option, a future one too, must have its default.
    private static readonly string[] s_harmlessOptions =
    [
        "AllowOutOfOrderMetadataProperties", "AllowTrailingCommas", "Converters", "DefaultBufferSize",
        "DefaultIgnoreCondition", "DictionaryKeyPolicy",
        "Encoder", "IgnoreReadOnlyFields", "IgnoreReadOnlyProperties", "IncludeFields",
        "IndentCharacter", "IndentSize", "IsReadOnly", "MaxDepth",
        "NewLine", "NumberHandling", "PropertyNameCaseInsensitive", "PropertyNamingPolicy", "ReadCommentHandling", "ReferenceHandler",
        "TypeInfoResolver", "TypeInfoResolverChain", "UnknownTypeHandling", "WriteIndented",
    ];

    /// <summary>Null unless the case is plain.</summary>
    public static PlainCaseReader? ReaderFor(
        [DynamicallyAccessedMembers(Trimming.Constructors)] Type type, JsonTypeInfo contract, InternalTag? tag, int index)
    {
        var constructors = type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(constructor => constructor.GetParameters() is not [var only] || only.ParameterType != type)
            .ToList();
        if (constructors is not [{ IsPublic: true } primary] || !IsPlain(contract) || !ArePlain(contract.Options))
        {
            return null;
        }

        var parameters = primary.GetParameters();
        var properties = CaseProperties.Data(contract).Where(property => property.Set is not null).ToList();
        var positions = properties.ConvertAll(
            property => Array.Find(parameters, parameter => IsParameterOf(property, parameter))?.Position);
        var defaults = Array.ConvertAll(parameters, parameter => parameter.HasDefaultValue ? parameter.DefaultValue : null);

        // A source-generated contract sets init properties in a way of its own.
        var canAssign = contract.OriginatingResolver is DefaultJsonTypeInfoResolver
            || positions.TrueForAll(position => position is not null);
        var canConstruct = parameters.Length <= PlainCaseReader.MostParameters
            && (contract.CreateObject is null) == (parameters.Length > 0)
            && positions.OfType<int>().Order().SequenceEqual(Enumerable.Range(0, parameters.Length))
            && parameters.All(parameter => defaults[parameter.Position] is not { } value
                || parameter.ParameterType.IsInstanceOfType(value));
        if (!canAssign || !canConstruct)
        {
            return null;
        }

        var fields = properties.Zip(positions, (property, position) => new PlainCaseReader.Field(property, position));
        return new PlainCaseReader(
            contract, parameters.Length > 0 ? ConstructorInvoker.Create(primary) : null, defaults, [.. fields], tag, index);
    }

    private static bool IsParameterOf(JsonPropertyInfo property, ParameterInfo parameter) =>
        parameter.Name == (property.AttributeProvider as MemberInfo)?.Name && parameter.ParameterType == property.PropertyType;

    private static bool IsPlain(JsonTypeInfo contract) =>
        contract is { OnDeserializing: null, OnDeserialized: null, NumberHandling: null }
        && contract is { PolymorphismOptions: null, PreferredPropertyObjectCreationHandling: null }
        && contract.UnmappedMemberHandling is null or JsonUnmappedMemberHandling.Skip
        && CaseProperties.Data(contract).All(IsPlain);

    private static bool IsPlain(JsonPropertyInfo property) =>
        property is { IsRequired: false, IsExtensionData: false, CustomConverter: null, NumberHandling: null, ObjectCreationHandling: null }
        && (property.Set is null || property.Get is not null);

    // An application's switch can change the default of the Respect options.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only static properties need unreferenced code.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Only static properties need dynamic code.")]
    private static bool ArePlain(JsonSerializerOptions options) => typeof(JsonSerializerOptions)
        .GetProperties(BindingFlags.Instance | BindingFlags.Public)
        .Where(option => !s_harmlessOptions.Contains(option.Name))
        .All(option => Equals(
            option.GetValue(options),
            option.Name.StartsWith("Respect", StringComparison.Ordinal) ? false : option.GetValue(new JsonSerializerOptions())));
}
