using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Setup;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Unions;

/// <summary>
/// Reads and writes a variant as its bare value, for formats that have no tag. Put it on a property or a named variant, or in the options.
/// It refuses a variant of which two cases can never be told apart.
/// </summary>
public sealed class UntaggedVariantJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsValueType && typeToConvert.IsAssignableTo(typeof(IVariant));

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)(TypeShape.Of(typeToConvert) as VariantShape)
            ?.Accept(new ConverterFactory(typeToConvert, options, isUntagged: true))
        ?? throw new ArgumentException($"{TypeNames.Of(typeToConvert)} is no variant.", nameof(typeToConvert));
}
