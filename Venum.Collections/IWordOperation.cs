using System.Numerics;

namespace Venum.Collections;

/// <summary>A set operation on words. As a struct type argument it gets machine code of its own.</summary>
internal interface IWordOperation
{
    static abstract ulong Apply(ulong left, ulong right);

    static abstract Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right);
}

internal readonly struct Union : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left | right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left | right;
}

internal readonly struct Intersection : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left & right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left & right;
}

internal readonly struct Difference : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left & ~right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => Vector.AndNot(left, right);
}

internal readonly struct SymmetricDifference : IWordOperation
{
    public static ulong Apply(ulong left, ulong right) => left ^ right;

    public static Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right) => left ^ right;
}
