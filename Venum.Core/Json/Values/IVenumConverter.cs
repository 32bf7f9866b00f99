using System.Text.Json;

namespace Venum.Json.Values;

/// <summary>
/// One of Venum's converters, which another can call without going through the serializer: its errors come with their path.
/// </summary>
internal interface IVenumConverter
{
    object? ReadBoxed(ref Utf8JsonReader reader, JsonSerializerOptions options);
}
