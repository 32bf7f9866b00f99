using System.Text.Json;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Stores a value as its JSON.</summary>
internal sealed class JsonColumnConverter<T>() : ValueConverter<T, string>(value => Write(value), json => Read(json)), IJsonColumnConverter
{
    public static string Write(T value) => JsonSerializer.Serialize(value, ColumnJson.Options);

    public static T Read(string json)
    {
        try
        {
            return (T)ColumnJson.Read(json, typeof(T))!;
        }
        catch (JsonException error)
        {
            throw new InvalidOperationException($"The database holds JSON that is no {TypeNames.Of(typeof(T))}. {error.Message}", error);
        }
    }
}
