using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Venum.Shapes;
using Venum.Text;

namespace Venum;

// The look-ups are inlined so that the JIT knows TSelf, and with it the table, at the call site.
public abstract partial record Venum<TSelf>
{
    private static readonly VenumShape<TSelf>? s_table = FindTable();

    /// <summary>Every constant, in ordinal order.</summary>
    public static ImmutableArray<TSelf> Values => Table.Values;

    /// <summary>The number of constants.</summary>
    public static int Count => Table.Count;

    /// <summary>The venum's settings.</summary>
    public static VenumTraits Traits => Table.Traits;

    // Finding the table runs the venum's own static initializers, which may use constants before s_table is set.
    internal static VenumShape<TSelf> Table
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => s_table ?? FindTable();
    }

    /// <summary>The constant with this name or alias. With <c>AllowNull</c>, an unknown name gives null.</summary>
    /// <exception cref="ArgumentException">No constant has the name, or several have it in another letter case.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TSelf ValueOf(string name, bool ignoreCase = false) =>
        TryValueOf(name, ignoreCase, out var result) ? result : Table.UnknownName(name, ignoreCase)!;

    /// <summary>Finds the constant with exactly this name or alias.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryValueOf([NotNullWhen(true)] string? name, [NotNullWhen(true)] out TSelf? result) =>
        TryValueOf(name.AsSpan(), out result);

    /// <inheritdoc cref="TryValueOf(string, out TSelf)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryValueOf(ReadOnlySpan<char> name, [NotNullWhen(true)] out TSelf? result) =>
        Table.TryGet(Table.Names.Exact(name), out result);

    /// <summary>Finds the constant with exactly this UTF-8 name or alias.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryValueOf(ReadOnlySpan<byte> utf8Name, [NotNullWhen(true)] out TSelf? result) =>
        Table.TryGet(Table.Names.Exact(utf8Name), out result);

    /// <summary>Finds the constant with this name or alias, optionally in another letter case where only one fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryValueOf([NotNullWhen(true)] string? name, bool ignoreCase, [NotNullWhen(true)] out TSelf? result) =>
        TryValueOf(name, out result) || (ignoreCase && Table.TryGet(Table.Names.IgnoringCase(name), out result));

    /// <summary>Reads a name as people type it: exactly, else trimmed and in any letter case where only one constant fits.</summary>
    /// <remarks>A key that the venum is serialized as is taken too, and so is the text of an overridden <c>ToString</c>.</remarks>
    /// <exception cref="FormatException">No constant fits, or several do.</exception>
    public static TSelf Parse(string s) => Parse((s ?? throw new ArgumentNullException(nameof(s))).AsSpan());

    /// <inheritdoc cref="Parse(string)"/>
    public static TSelf Parse(ReadOnlySpan<char> s) =>
        TryParse(s, out var result) ? result : throw new FormatException(Table.ExplainUnknown(s));

    /// <inheritdoc cref="Parse(string)"/>
    public static TSelf Parse(ReadOnlySpan<byte> utf8Text) =>
        TryParse(utf8Text, out var result) ? result : throw new FormatException(Table.ExplainUnknown(utf8Text));

    /// <summary>Reads a name as <see cref="Parse(string)"/> does, and returns false where that would throw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse([NotNullWhen(true)] string? s, [NotNullWhen(true)] out TSelf? result) => TryParse(s.AsSpan(), out result);

    /// <inheritdoc cref="TryParse(string, out TSelf)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> s, [NotNullWhen(true)] out TSelf? result) => Table.TryGet(Table.Search(s), out result);

    /// <inheritdoc cref="TryParse(string, out TSelf)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> utf8Text, [NotNullWhen(true)] out TSelf? result) =>
        Table.TryGet(Table.Search(utf8Text), out result);

    /// <summary>The constant at this position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TSelf FromOrdinal(int ordinal) => TryFromOrdinal(ordinal, out var result) ? result : throw Table.UnknownOrdinal(ordinal);

    /// <summary>Finds the constant at this position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFromOrdinal(int ordinal, [NotNullWhen(true)] out TSelf? result) => Table.TryGet(ordinal, out result);

    private static VenumShape<TSelf> FindTable() =>
        TypeShape.Of(typeof(TSelf)) as VenumShape<TSelf> ?? throw new InvalidOperationException(
            $"{TypeNames.Of(typeof(TSelf))} derives from Venum<TSelf> but is no venum. Make it a partial record with [Venum].");
}
