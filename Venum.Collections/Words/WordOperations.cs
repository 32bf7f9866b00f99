using System.Numerics;

namespace Venum.Collections;

/// <summary>Vectorised operations on the words of large sets. A null array stands for all zeros; at most one operand is null.</summary>
internal static class WordOperations
{
    private const int MostWords = 4096 / 64;

    private static readonly ulong[] s_zeros = new ulong[MostWords];

    public static ulong[]? NullIfEmpty(ulong[] words) => words.AsSpan().ContainsAnyExcept(0UL) ? words : null;

    public static int PopCount(ReadOnlySpan<ulong> words)
    {
        var count = 0;
        foreach (var word in words)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    public static ulong[]? Combine<TOperation>(ulong[]? left, ulong[]? right)
        where TOperation : struct, IWordOperation
    {
        var result = new ulong[(left ?? right)!.Length];
        Combine<TOperation>(left ?? s_zeros, right ?? s_zeros, result);
        return NullIfEmpty(result);
    }

    public static void Combine<TOperation>(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, Span<ulong> result)
        where TOperation : struct, IWordOperation
    {
        var index = 0;
        for (; index <= result.Length - Vector<ulong>.Count; index += Vector<ulong>.Count)
        {
            TOperation.Apply(new Vector<ulong>(left[index..]), new Vector<ulong>(right[index..])).CopyTo(result[index..]);
        }

        for (; index < result.Length; index++)
        {
            result[index] = TOperation.Apply(left[index], right[index]);
        }
    }

    public static bool Any<TOperation>(ulong[]? left, ulong[]? right)
        where TOperation : struct, IWordOperation => Any<TOperation>(left ?? s_zeros, right ?? s_zeros, (left ?? right)!.Length);

    public static bool Any<TOperation>(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right, int length)
        where TOperation : struct, IWordOperation
    {
        var index = 0;
        for (; index <= length - Vector<ulong>.Count; index += Vector<ulong>.Count)
        {
            if (TOperation.Apply(new Vector<ulong>(left[index..]), new Vector<ulong>(right[index..])) != Vector<ulong>.Zero)
            {
                return true;
            }
        }

        var rest = 0UL;
        for (; index < length; index++)
        {
            rest |= TOperation.Apply(left[index], right[index]);
        }

        return rest != 0;
    }
}
