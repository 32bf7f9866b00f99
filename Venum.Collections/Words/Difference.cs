using System.Numerics;

namespace Venum.Collections;

/// <summary>The bits of the left word that the right one lacks.</summary>
internal readonly struct Difference : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left & ~right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => Vector.AndNot(left, right);
}
