using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum;

/// <summary>
/// Converts every type of Venum. The reflection-based serializer finds it by itself;
/// a source-generated context lists it in <see cref="JsonSourceGenerationOptionsAttribute.Converters"/>.
/// </summary>
public sealed class VenumJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => TypeShape.Of(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        var shape = TypeShape.Of(typeToConvert)
            ?? throw new ArgumentException($"{TypeNames.Of(typeToConvert)} is not one of Venum's types.", nameof(typeToConvert));
        UnsupportedOptions.CheckAttributes(typeToConvert, options);
        return (JsonConverter)shape.Accept(new ConverterFactory(typeToConvert, options));
    }
}
