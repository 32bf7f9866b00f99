using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Errors;
using Venum.Json.Shared;

namespace Venum.Json.Constants;

/// <summary>Converts a value that is declared as a constant's own type, or held as object, as its venum is converted.</summary>
internal sealed class ConstantConverter<T>(Type constantType, JsonSerializerOptions serializerOptions) : JsonConverter<T>
    where T : Venum<T>
{
    private JsonConverter<T>? _venum;

    private JsonConverter<T> Venum => _venum ??= ConstantConverters.ForConstants<T>(serializerOptions);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Check(Venum.Read(ref reader, typeof(T), options));

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Check(Venum.ReadAsPropertyName(ref reader, typeof(T), options))!;

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => Venum.Write(writer, value, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        Venum.WriteAsPropertyName(writer, value, options);

    private T? Check(T? constant) => constant is null || constant.GetType() == constantType
        ? constant
        : throw LocatedJsonException.At(new JsonException(ValueMessages.OtherConstant(Venum<T>.Table, constantType)));
}
