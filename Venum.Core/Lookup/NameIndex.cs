using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Lookup;

/// <summary>Finds a constant or a case by name or alias. Every search gives an index, or a negative number.</summary>
/// <remarks>Each table is made when it is needed. Racing threads may each make one, and all are the same.</remarks>
internal sealed class NameIndex(Type owner, Member[] members)
{
    public const int Unknown = -1;
    public const int Ambiguous = -2;
    private const int LongestOnStack = 512;

    // Compiling and filling a table takes as long as thousands of scans, and most venums are asked only a few times.
    private const int ScansBeforeTable = 100;

    private NameTable<char>? _utf16;
    private NameTable<byte>? _utf8;
    private CaselessNames? _caseless;
    private int _scans;

    public Member[] Members => members;

    public int Longest => Caseless.Longest;

    private string Accepted => $"Accepted names: {Messages.List(Array.ConvertAll(members, member => member.Name))}.";

    private CaselessNames Caseless => _caseless ??= new CaselessNames(members);

    private IEnumerable<string> Spellings => members.SelectMany(member => member.Spellings);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Exact(ReadOnlySpan<char> name) => _utf16 is { } table ? table.Find(name) : Scan(name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Exact(ReadOnlySpan<byte> name) => (_utf8 ?? MakeUtf8()).Find(name);

    public int IgnoringCase(ReadOnlySpan<char> name) => Caseless.Find(name);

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
            var candidates = Messages.List([.. Spellings.Where(name => name.Equals(ambiguous, StringComparison.OrdinalIgnoreCase))]);
            return $"{Messages.Quote(text)} is ambiguous in {TypeNames.Of(owner)}. Use the exact letter case of one of {candidates}.";
        }

        var hint = Spelling.Nearest(typed, Spellings) is { } nearest ? $"Did you mean {Messages.Quote(nearest)}? " : "";
        return $"{Messages.Quote(text)} is not a name in {TypeNames.Of(owner)}. {hint}{Accepted}";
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Scan(ReadOnlySpan<char> name)
    {
        if (++_scans > ScansBeforeTable)
        {
            MakeUtf16();
        }

        for (var index = 0; index < members.Length; index++)
        {
            foreach (var spelling in members[index].Spellings)
            {
                if (name.Equals(spelling, StringComparison.Ordinal))
                {
                    return index;
                }
            }
        }

        return Unknown;
    }

    private void MakeUtf16() => _utf16 = new NameTable<char>(members, spelling => spelling.ToCharArray());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private NameTable<byte> MakeUtf8() => _utf8 = new NameTable<byte>(members, Encoding.UTF8.GetBytes);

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
