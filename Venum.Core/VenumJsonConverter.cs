using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Setup;
using Venum.Json.Values;
using Venum.Shapes;
using Venum.Text;

namespace Venum;

/// <summary>
/// Converts every type of Venum. The reflection-based serializer finds it by itself;
/// a source-generated context lists it in <see cref="JsonSourceGenerationOptionsAttribute.Converters"/>.
/// </summary>
public sealed class VenumJsonConverter : JsonConverterFactory
{
    /// <summary>Whether a union's case is left to the serializer, as an ordinary object.</summary>
    internal bool SkipsCases { get; init; }

    /// <summary>The contract by which the options read and write the properties of a union's case, whatever its tagging.</summary>
    /// <exception cref="NotSupportedException">The options have no such contract for the type.</exception>
    public static JsonTypeInfo GetCaseContract(Type caseType, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(caseType);
        ArgumentNullException.ThrowIfNull(options);
        return ConverterFactory.Contracts.Of(caseType, options);
    }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => TypeShape.Of(typeToConvert) switch
    {
        null => typeToConvert == typeof(UnknownCase),
        UnionShape => typeToConvert.IsAbstract || !SkipsCases,
        _ => true,
    };

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (typeToConvert == typeof(UnknownCase))
        {
            return new UnknownCaseConverter();
        }

        var shape = TypeShape.Of(typeToConvert)
            ?? throw new ArgumentException($"{TypeNames.Of(typeToConvert)} is not one of Venum's types.", nameof(typeToConvert));
        ObjectOnlyAttributes.RefuseOnAbstract(typeToConvert, options);
#if NET11_0_OR_GREATER
        ClosedInference.Check(typeToConvert, options);
#endif
        if (ObjectOnlyAttributes.ConverterFor(typeToConvert, options) is { } asObject)
        {
            return asObject;
        }

        // The serializer prefers the options to an attribute. But this converter is listed for all types, and the attribute is meant
        // for one.
        var declared = options.Converters.Contains(this) ? UserConverters.Declared(typeToConvert, options) : null;
        return (JsonConverter)shape.Accept(new ConverterFactory(typeToConvert, options) { Declared = declared });
    }
}
