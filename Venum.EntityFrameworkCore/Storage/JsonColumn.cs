using System.Text.Json;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Marks a column that holds Venum's own JSON.</summary>
internal interface IJsonColumnConverter;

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

/// <summary>Tracks changes by JSON, which sees one made in place: in a map, or in a list inside a union's case.</summary>
internal sealed class JsonColumnComparer<T>() : ValueComparer<T>(
    (left, right) => Json(left) == Json(right),
    value => StringComparer.Ordinal.GetHashCode(Json(value) ?? ""),
    value => Copy(value))
{
    // EF Core compares with default, which for a variant is invalid and cannot be written.
    private static string? Json(T? value) =>
        value is null || (typeof(T).Shape() is VariantShape variant && !variant.IsValid(value))
            ? null
            : JsonColumnConverter<T>.Write(value);

    private static T Copy(T value) => Json(value) is { } json ? JsonColumnConverter<T>.Read(json) : value;
}
