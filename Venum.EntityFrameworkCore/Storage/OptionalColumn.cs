using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Maps an optional as its value is mapped, with NULL for none.</summary>
internal static class OptionalColumn
{
    /// <summary>The mapping of an optional's value; null for any other mapping.</summary>
    public static RelationalTypeMapping? ValueMapping(this CoreTypeMapping? mapping) =>
        (mapping?.Converter as IOptionalConverter)?.ValueMapping;

    // Composing two converters would drop the handling of null, so the optional's converter replaces the value's and calls it.
    public static RelationalTypeMapping Over(RelationalTypeMapping value, Type valueType)
    {
        var stored = (value.Converter?.ProviderClrType ?? value.ClrType).WithoutNullable();
        var storedOrNull = stored.IsValueType ? typeof(Nullable<>).MakeGenericType(stored) : stored;
        var comparer = typeof(OptionalComparer<>).Create<ValueComparer>([valueType], value.Comparer);
        return value.Clone(
            converter: typeof(OptionalConverter<,>).Create<ValueConverter>([valueType, storedOrNull], value),
            comparer: comparer,
            keyComparer: comparer,
            jsonValueReaderWriter: value.JsonValueReaderWriter is { } json
                ? typeof(OptionalJson<>).Create<JsonValueReaderWriter>([valueType], json)
                : null);
    }
}
