using System.Numerics;

namespace Venum.Collections;

/// <summary>The bits that either word has.</summary>
internal readonly struct Union : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left | right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left | right;
}
