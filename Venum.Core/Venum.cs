using System.ComponentModel;
using System.Globalization;
using System.Text;
using System.Text.Json.Serialization;
using Venum.Json.Contracts;
using Venum.Text;

namespace Venum;

/// <summary>The base of every venum. Generic code constrains on it: <c>where T : Venum&lt;T&gt;</c>.</summary>
/// <typeparam name="TSelf">The venum.</typeparam>
[TypeConverter(typeof(VenumTypeConverter))]
public abstract partial record Venum<TSelf> : IComparable<TSelf>, IComparable, ISpanFormattable, IUtf8SpanFormattable, IJsonOnSerializing
    where TSelf : Venum<TSelf>
{
    /// <summary>Identifies the constant that is being created, and refuses anything that is not one.</summary>
    protected Venum()
    {
        Ordinal = Table.Admit(GetType());
        Name = Table.Names.Members[Ordinal].Name;
    }

    /// <summary>Always throws: a copy would be a forged constant.</summary>
    protected Venum(Venum<TSelf> original) => throw new InvalidOperationException(
        $"A constant of {TypeNames.Of(typeof(TSelf))} cannot be copied by 'with' or a copy constructor. Use its Instance.");

    /// <summary>The constant's name: that of its record, or the one that <see cref="VenumNameAttribute"/> gives.</summary>
    public string Name { get; }

    /// <summary>The constant's position in the declaration, from 0.</summary>
    public int Ordinal { get; }

    /// <summary>Whether the left constant is declared first. Null comes before every constant.</summary>
    public static bool operator <(Venum<TSelf>? left, Venum<TSelf>? right) => Rank(left) < Rank(right);

    /// <summary>Whether the left constant is declared first or is the same. Null comes before every constant.</summary>
    public static bool operator <=(Venum<TSelf>? left, Venum<TSelf>? right) => Rank(left) <= Rank(right);

    /// <summary>Whether the left constant is declared later. Null comes before every constant.</summary>
    public static bool operator >(Venum<TSelf>? left, Venum<TSelf>? right) => Rank(left) > Rank(right);

    /// <summary>Whether the left constant is declared later or is the same. Null comes before every constant.</summary>
    public static bool operator >=(Venum<TSelf>? left, Venum<TSelf>? right) => Rank(left) >= Rank(right);

    /// <summary>The constant that is declared first.</summary>
    public static TSelf Min(TSelf first, TSelf second) => Distance(first, second) < 0 ? second : first;

    /// <summary>The constant that is declared last.</summary>
    public static TSelf Max(TSelf first, TSelf second) => Distance(first, second) > 0 ? second : first;

    /// <summary>The constant nearest to <paramref name="value"/> from <paramref name="min"/> to <paramref name="max"/>.</summary>
    /// <exception cref="ArgumentException"><paramref name="min"/> is declared after <paramref name="max"/>.</exception>
    public static TSelf Clamp(TSelf value, TSelf min, TSelf max) => Distance(min, max) >= 0
        ? Min(Max(value, min), max)
        : throw new ArgumentException($"The minimum {min.Name} is declared after the maximum {max.Name}. Swap them.", nameof(min));

    /// <summary>The ordinal of <paramref name="to"/> less that of <paramref name="from"/>.</summary>
    public static int Distance(TSelf from, TSelf to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        return to.Ordinal - from.Ordinal;
    }

    /// <summary>Compares by ordinal. Null comes before every constant.</summary>
    public int CompareTo(TSelf? other) => Ordinal.CompareTo(Rank(other));

    /// <summary>Whether both are the same constant.</summary>
    public virtual bool Equals(Venum<TSelf>? other) => other is not null && Ordinal == other.Ordinal;

    /// <summary>The ordinal.</summary>
    public override int GetHashCode() => Ordinal;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    int IComparable.CompareTo(object? obj) => obj is null or TSelf
        ? CompareTo((TSelf?)obj)
        : throw new ArgumentException(
            $"A {TypeNames.Of(typeof(TSelf))} cannot be compared with a {TypeNames.Of(obj.GetType())}.", nameof(obj));

    // The serializer calls this only where it takes a constant for an ordinary object. VENUM301 is the first defence,
    // since the code that a context generates for default options skips this too.
    void IJsonOnSerializing.OnSerializing()
    {
        if (!UserConverters.IsDeclaredOn(typeof(TSelf)))
        {
            throw new NotSupportedException(
                $"The venum {TypeNames.Of(typeof(TSelf))} would be written as an object. " +
                "Declare the value as the venum, and not as its base type. " +
                "For a source-generated context, put [JsonConverter(typeof(VenumJsonConverter))] on its declaration, " +
                "or add that converter to these options.");
        }
    }

    // A link is written with the invariant culture, and must not lead to another constant.
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = ToString();
        var mustParse = Table.HasOwnText && CultureInfo.InvariantCulture.Equals(formatProvider);
        return mustParse && Table.Search(text) != Ordinal ? Name : text;
    }

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(destination, out charsWritten);

    bool IUtf8SpanFormattable.TryFormat(
        Span<byte> utf8Destination, out int bytesWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        TryFormat(utf8Destination, out bytesWritten);

    /// <summary>Writes <see cref="ToString"/> if it fits.</summary>
    public bool TryFormat(Span<char> destination, out int charsWritten)
    {
        var text = ToString();
        var fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    /// <summary>Writes <see cref="ToString"/> as UTF-8 if it fits.</summary>
    public bool TryFormat(Span<byte> utf8Destination, out int bytesWritten) =>
        Encoding.UTF8.TryGetBytes(ToString(), utf8Destination, out bytesWritten);

    private static int Rank(Venum<TSelf>? value) => value?.Ordinal ?? -1;
}
