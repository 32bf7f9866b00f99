using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Unions;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Stores an optional as its value, or NULL.</summary>
/// <param name="inner">The value's own converter, if it has one.</param>
#pragma warning disable EF1001 // Converting nulls is marked internal, and there is no other way to store none as NULL.
internal sealed class OptionalConverter<T, TStored>(ValueConverter? inner)
    : ValueConverter<Optional<T>, TStored?>(optional => Write(optional, inner), stored => Read(stored, inner), convertsNulls: true)
#pragma warning restore EF1001
    where T : notnull
{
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
