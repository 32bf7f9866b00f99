using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json.Values;

/// <summary>A <see cref="PayloadCodec{T}"/> whose type the caller does not know.</summary>
internal interface IPayloadCodec
{
    JsonTypeInfo Contract { get; }

    object? ReadBoxed(ref Utf8JsonReader reader);

    void WriteBoxed(Utf8JsonWriter writer, object? value);

    bool IsDefault(object? value);
}
