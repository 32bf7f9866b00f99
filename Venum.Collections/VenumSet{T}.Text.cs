using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Venum.Collections;

public readonly partial struct VenumSet<T>
    : ISpanParsable<VenumSet<T>>, IUtf8SpanParsable<VenumSet<T>>, ISpanFormattable, IUtf8SpanFormattable
{
    /// <summary>Reads names that commas separate, each as the venum's <c>Parse</c> does. Blank text is the empty set.</summary>
    /// <exception cref="FormatException">An item names no constant.</exception>
    public static VenumSet<T> Parse(string s) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan());

    /// <inheritdoc cref="Parse(string)"/>
    public static VenumSet<T> Parse(ReadOnlySpan<char> s) =>
        TryParse(s, out var result, out var badItem) ? result : throw new FormatException(Venum<T>.Table.ExplainUnknown(s[badItem].Trim()));

    /// <inheritdoc cref="Parse(string)"/>
    public static VenumSet<T> Parse(ReadOnlySpan<byte> utf8Text) =>
        TryParse(utf8Text, out var result) ? result : Parse(Encoding.UTF8.GetString(utf8Text));

    /// <summary>Reads a set as <see cref="Parse(string)"/> does, and returns false where that would throw.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, out VenumSet<T> result) => TryParse(s.AsSpan(), out result) && s is not null;

    /// <inheritdoc cref="TryParse(string, out VenumSet{T})"/>
    public static bool TryParse(ReadOnlySpan<char> s, out VenumSet<T> result) => TryParse(s, out result, out _);

    /// <inheritdoc cref="TryParse(string, out VenumSet{T})"/>
    public static bool TryParse(ReadOnlySpan<byte> utf8Text, out VenumSet<T> result)
    {
        var buffer = ArrayPool<char>.Shared.Rent(utf8Text.Length);
        var isParsed = TryParse(buffer.AsSpan(0, Encoding.UTF8.GetChars(utf8Text, buffer)), out result);
        ArrayPool<char>.Shared.Return(buffer);
        return isParsed;
    }

    /// <summary>The members' names, as in <c>Read, Write</c>. A name that holds a comma or a quote is quoted as in CSV.</summary>
    public override string ToString() => string.Join(", ", this.Select(item => NameList.Escape(item.Name)));

    /// <summary>Writes <see cref="ToString"/> if it fits.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten) => destination.TryWrite($"{ToString()}", out charsWritten);

    /// <summary>Writes <see cref="ToString"/> as UTF-8 if it fits.</summary>
    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten) =>
        Encoding.UTF8.TryGetBytes(ToString(), utf8Destination, out bytesWritten);

    static VenumSet<T> IParsable<VenumSet<T>>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out VenumSet<T> result) =>
        TryParse(s, out result);

    static VenumSet<T> ISpanParsable<VenumSet<T>>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out VenumSet<T> result) => TryParse(s, out result);

    static VenumSet<T> IUtf8SpanParsable<VenumSet<T>>.Parse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider) => Parse(utf8Text);

    /// <inheritdoc/>
    public static bool TryParse(ReadOnlySpan<byte> utf8Text, IFormatProvider? provider, out VenumSet<T> result) =>
        TryParse(utf8Text, out result);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(destination, out charsWritten);

    bool IUtf8SpanFormattable.TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(utf8Destination, out bytesWritten);

    private static bool TryParse(ReadOnlySpan<char> text, out VenumSet<T> result, out Range badItem)
    {
        (result, badItem) = (default, default);
        if (text.IsWhiteSpace())
        {
            return true;
        }

        Span<ulong> words = stackalloc ulong[WordCount];
        for (var start = 0; start <= text.Length;)
        {
            var end = start + NameList.ItemLength(text[start..]);
            var ordinal = NameList.Find(Venum<T>.Table, text[start..end]);
            if (ordinal < 0)
            {
                badItem = start..end;
                return false;
            }

            words[ordinal >> 6] |= 1UL << ordinal;
            start = end + 1;
        }

        result = new VenumSet<T>(Bits.From(words));
        return true;
    }
}
