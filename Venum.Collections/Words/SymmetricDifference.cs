using System.Numerics;

namespace Venum.Collections;

/// <summary>The bits that just one of the words has.</summary>
internal readonly struct SymmetricDifference : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left ^ right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left ^ right;
}
