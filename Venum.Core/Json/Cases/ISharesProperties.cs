using System.Text.Json;

namespace Venum.Json.Cases;

/// <summary>A fallback without data of its own, among whose properties an internal tag stands.</summary>
internal interface ISharesProperties<T>
{
    /// <summary>Reads an unknown case as this one, which takes the properties that all cases share.</summary>
    T ReadUnknown(ref Utf8JsonReader reader, T withoutData);
}
