using System.Numerics;

namespace Venum.Collections;

/// <summary>A set operation on words. As a struct type argument it gets machine code of its own.</summary>
internal interface IWordOperation
{
    static abstract ulong Apply(ulong left, ulong right);

    static abstract Vector<ulong> Apply(Vector<ulong> left, Vector<ulong> right);
}
