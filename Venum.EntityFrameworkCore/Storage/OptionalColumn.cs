using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Unions;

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

internal interface IOptionalConverter
{
    RelationalTypeMapping ValueMapping { get; }
}

#pragma warning disable EF1001 // Converting nulls is marked internal, and there is no other way to store none as NULL.
internal sealed class OptionalConverter<T, TStored>(RelationalTypeMapping value)
    : ValueConverter<Optional<T>, TStored?>(
        optional => Write(optional, value.Converter), stored => Read(stored, value.Converter), convertsNulls: true),
        IOptionalConverter
#pragma warning restore EF1001
    where T : notnull
{
    public RelationalTypeMapping ValueMapping { get; } = value;

    private static TStored? Write(Optional<T> optional, ValueConverter? inner) =>
        optional.TryGetValue(out var value) ? (TStored?)(inner is null ? value : inner.ConvertToProvider(value)) : default;

    private static Optional<T> Read(TStored? stored, ValueConverter? inner) =>
        stored is null ? Optional<T>.None : Optional.Some((T)(inner is null ? stored : inner.ConvertFromProvider(stored)!));
}

/// <summary>Tracks an optional as its value would be tracked.</summary>
internal sealed class OptionalComparer<T>(ValueComparer inner) : ValueComparer<Optional<T>>(
    (left, right) => left.IsSome == right.IsSome && (left.IsNone || inner.Equals(left.Get(), right.Get())),
    optional => optional.IsSome ? inner.GetHashCode(optional.Get()) : 0,
    optional => optional.IsSome ? Optional.Some((T)inner.Snapshot(optional.Get())) : optional)
    where T : notnull;

/// <summary>Writes an optional inside a document that EF Core maps with ToJson.</summary>
internal sealed class OptionalJson<T>(JsonValueReaderWriter inner) : JsonValueReaderWriter<Optional<T>>
    where T : notnull
{
#pragma warning disable EF9100 // It is marked as experimental, but abstract, and EF Core calls it for a list.
    public override Expression ConstructorExpression => Expression.New(GetType().GetConstructors()[0], inner.ConstructorExpression);
#pragma warning restore EF9100

    public override Optional<T> FromJsonTyped(ref Utf8JsonReaderManager manager, object? existingObject = null) =>
        manager.CurrentReader.TokenType == JsonTokenType.Null ? Optional<T>.None : Optional.Some((T)inner.FromJson(ref manager));

    public override void ToJsonTyped(Utf8JsonWriter writer, Optional<T> value)
    {
        if (value.TryGetValue(out var present))
        {
            inner.ToJson(writer, present);
        }
        else
        {
            writer.WriteNullValue();
        }
    }
}
