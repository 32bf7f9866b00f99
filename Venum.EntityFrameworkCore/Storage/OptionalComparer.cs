using Microsoft.EntityFrameworkCore.ChangeTracking;
using Venum.Unions;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Tracks an optional as its value would be tracked.</summary>
internal sealed class OptionalComparer<T>(ValueComparer inner) : ValueComparer<Optional<T>>(
    (left, right) => left.IsSome == right.IsSome && (left.IsNone || inner.Equals(left.Get(), right.Get())),
    optional => optional.IsSome ? inner.GetHashCode(optional.Get()) : 0,
    optional => optional.IsSome ? Optional.Some((T)inner.Snapshot(optional.Get())) : optional)
    where T : notnull;
