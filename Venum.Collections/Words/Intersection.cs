using System.Numerics;

namespace Venum.Collections;

/// <summary>The bits that both words have.</summary>
internal readonly struct Intersection : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left & right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left & right;
}
