using Microsoft.EntityFrameworkCore.ChangeTracking;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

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
