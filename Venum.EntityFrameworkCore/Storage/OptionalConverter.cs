using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Unions;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Stores an optional as its value is stored, and none as null.</summary>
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
