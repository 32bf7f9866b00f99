using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Text;

namespace Venum.Json.Constants;

/// <summary>Writes a constant's properties, for a venum whose own converter asks the serializer for just that.</summary>
internal sealed class ConstantAsObject<T>(JsonSerializerOptions serializerOptions) : JsonConverter<T>
    where T : Venum<T>
{
    private readonly JsonSerializerOptions _asObjects = new(serializerOptions) { Converters = { new BuiltInObjects() } };

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A constant cannot be built from its properties. Read it as a {TypeNames.Of(typeof(T))}.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, _asObjects.GetTypeInfo(value.GetType()));

    // A converter in the options overrules the attribute on the constant, and a blank contract has the one for objects.
    private sealed class BuiltInObjects : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) =>
            typeToConvert.BaseType == typeof(T) && JsonSerializer.IsReflectionEnabledByDefault;

        [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns IsReflectionEnabledByDefault off.")]
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns IsReflectionEnabledByDefault off.")]
        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            JsonTypeInfo.CreateJsonTypeInfo(typeToConvert, JsonSerializerOptions.Default).Converter;
    }
}
