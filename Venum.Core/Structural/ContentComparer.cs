using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Venum.Structural;

/// <summary>Compares collections by their content: lists in order, sets and dictionaries in any.</summary>
/// <remarks>A collection's own comparer plays no part, since two collections may have different ones.</remarks>
internal sealed class ContentComparer : IEqualityComparer<object?>
{
    public static ContentComparer Instance { get; } = new();

    public new bool Equals(object? x, object? y)
    {
        (x, y) = (Decomposer.OrNull(x), Decomposer.OrNull(y));
        if (ReferenceEquals(x, y) || x is null || y is null)
        {
            return ReferenceEquals(x, y);
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (left, right) = (Decomposer.Of(x), Decomposer.Of(y));
        if (left.HasOwnEquality(x) || right.HasOwnEquality(y))
        {
            return left.HasOwnEquality(x) == right.HasOwnEquality(y) && x.Equals(y);
        }

        return left.Kind == right.Kind && left.Kind switch
        {
            StructureKind.List when x.GetType() == typeof(byte[]) && y.GetType() == typeof(byte[]) =>
                ((byte[])x).AsSpan().SequenceEqual((byte[])y),
            StructureKind.List => Sides(x).SequenceEqual(Sides(y)) && left.Parts(x).SequenceEqual(right.Parts(y), this),
            StructureKind.Set or StructureKind.Dictionary => AreEqualInAnyOrder(left.Parts(x), right.Parts(y)),
            StructureKind.Entry => left.Parts(x).SequenceEqual(right.Parts(y), this),
            _ => left == right && left.Parts(x).SequenceEqual(right.Parts(y), this),
        };
    }

    public int GetHashCode(object? obj)
    {
        if (Decomposer.OrNull(obj) is not { } value)
        {
            return 0;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var content = Decomposer.Of(value);
        if (content.HasOwnEquality(value))
        {
            return value.GetHashCode();
        }

        var hash = (int)content.Kind;
        foreach (var part in content.Parts(value))
        {
            hash = content.Kind is StructureKind.Set or StructureKind.Dictionary
                ? unchecked(hash + HashCode.Combine(GetHashCode(part)))
                : HashCode.Combine(hash, GetHashCode(part));
        }

        return hash;
    }

    /// <summary>The lengths of an array that has several dimensions.</summary>
    private static IEnumerable<int> Sides(object list) =>
        list is Array { Rank: > 1 } array ? Enumerable.Range(0, array.Rank).Select(array.GetLength) : [];

    // A set of lists may hold two that are equal by content, so items are counted.
    private static bool AreEqualInAnyOrder(IEnumerable<object?> left, IEnumerable<object?> right)
    {
        var surplus = new Dictionary<Item, int>();
        foreach (var item in left)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(surplus, new Item(item), out _)++;
        }

        foreach (var item in right)
        {
            if (--CollectionsMarshal.GetValueRefOrAddDefault(surplus, new Item(item), out _) < 0)
            {
                return false;
            }
        }

        return surplus.Values.All(count => count == 0);
    }

    /// <summary>A key that may be null.</summary>
    private readonly record struct Item(object? Value)
    {
        public bool Equals(Item other) => Instance.Equals(Value, other.Value);

        public override int GetHashCode() => Instance.GetHashCode(Value);
    }
}
