using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Lookup;

/// <summary>Finds a constant or a case by name or alias. Every search gives an index, or a negative number.</summary>
internal sealed class NameIndex
{
    public const int Unknown = -1;
    public const int Ambiguous = -2;
    private const int LongestOnStack = 512;

    private readonly Type _owner;
    private readonly NameTable<char> _utf16;
    private readonly NameTable<byte> _utf8;
    private readonly (string Text, int Index)[] _spellings;
    private readonly (string Text, int Index)[] _sortedIgnoringCase;

    public NameIndex(Type owner, IReadOnlyList<Member> members)
    {
        (_owner, Members) = (owner, members);
        _spellings = [.. members.SelectMany((member, index) => member.Spellings.Select(text => (text, index)))];
        _utf16 = new NameTable<char>(Array.ConvertAll(_spellings, s => (s.Text.ToCharArray(), s.Index)));
        _utf8 = new NameTable<byte>(Array.ConvertAll(_spellings, s => (Encoding.UTF8.GetBytes(s.Text), s.Index)));
        _sortedIgnoringCase =
        [
            .. _spellings
                .GroupBy(s => s.Text, StringComparer.OrdinalIgnoreCase)
                .Select(same => (same.Key, same.All(s => s.Index == same.First().Index) ? same.First().Index : Ambiguous))
                .OrderBy(s => s.Key, StringComparer.OrdinalIgnoreCase),
        ];
        Longest = _spellings.Max(s => s.Text.Length);
    }

    public IReadOnlyList<Member> Members { get; }

    public int Longest { get; }

    public string Accepted => $"Accepted names: {Messages.List([.. Members.Select(member => member.Name)])}.";

    public int Exact(ReadOnlySpan<char> name) => _utf16.Find(name);

    public int Exact(ReadOnlySpan<byte> name) => _utf8.Find(name);

    public int IgnoringCase(ReadOnlySpan<char> name)
    {
        for (int low = 0, high = _sortedIgnoringCase.Length - 1; low <= high;)
        {
            var middle = (low + high) >>> 1;
            var order = name.CompareTo(_sortedIgnoringCase[middle].Text, StringComparison.OrdinalIgnoreCase);
            if (order == 0)
            {
                return _sortedIgnoringCase[middle].Index;
            }

            (low, high) = order < 0 ? (low, middle - 1) : (middle + 1, high);
        }

        return Unknown;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lenient(ReadOnlySpan<char> text) => Exact(text) is var index and >= 0 ? index : Loosely(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Lenient(ReadOnlySpan<byte> text) => Exact(text) is var index and >= 0 ? index : Loosely(text);

    /// <summary>Says why the text names no single member, and what would.</summary>
    public string Explain(ReadOnlySpan<char> text)
    {
        var typed = text.Trim();
        if (IgnoringCase(typed) == Ambiguous && Exact(typed) < 0)
        {
            var ambiguous = typed.ToString();
            string[] candidates = [.. _spellings.Select(s => s.Text).Where(s => s.Equals(ambiguous, StringComparison.OrdinalIgnoreCase))];
            return $"{Messages.Quote(text)} is ambiguous in {TypeNames.Of(_owner)}. Use the exact letter case of one of {Messages.List(candidates)}.";
        }

        var hint = Spelling.Nearest(typed, _spellings.Select(s => s.Text)) is { } nearest ? $"Did you mean {Messages.Quote(nearest)}? " : "";
        return $"{Messages.Quote(text)} is not a name in {TypeNames.Of(_owner)}. {hint}{Accepted}";
    }

    public string Explain(ReadOnlySpan<byte> text) =>
        Explain(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 4 * (Longest + Messages.LongestQuote))]));

    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        while (Rune.DecodeFromUtf8(text, out var first, out var length) == OperationStatus.Done && Rune.IsWhiteSpace(first))
        {
            text = text[length..];
        }

        while (Rune.DecodeLastFromUtf8(text, out var last, out var length) == OperationStatus.Done && Rune.IsWhiteSpace(last))
        {
            text = text[..^length];
        }

        return text;
    }

    private int Loosely(ReadOnlySpan<char> text)
    {
        var trimmed = text.Trim();
        return trimmed.Length < text.Length && Exact(trimmed) is var index and >= 0 ? index : IgnoringCase(trimmed);
    }

    private int Loosely(ReadOnlySpan<byte> text)
    {
        var rented = Longest > LongestOnStack ? ArrayPool<char>.Shared.Rent(Longest) : null;
        var buffer = rented ?? stackalloc char[Longest];
        var status = Utf8.ToUtf16(Trim(text), buffer, out _, out var length, replaceInvalidSequences: false);
        var index = status == OperationStatus.Done ? Lenient(buffer[..length]) : Unknown;
        if (rented is not null)
        {
            ArrayPool<char>.Shared.Return(rented);
        }

        return index;
    }
}
