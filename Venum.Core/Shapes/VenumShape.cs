using System.Runtime.CompilerServices;
using System.Text;
using Venum.CompilerServices;
using Venum.Lookup;

namespace Venum.Shapes;

/// <summary>A venum, whose cases are its constants.</summary>
public abstract class VenumShape : ChoiceShape
{
    private Func<int, object?>? _keyOf;
    private SerializedKeys? _keys;

    private protected VenumShape(Type type, Member[] constants, int fallback, VenumTraits traits)
        : base(type, constants, fallback) => Traits = traits;

    /// <summary>The type of the key that is serialized in place of a constant's name; null if there is none.</summary>
    public Type? KeyType { get; private set; }

    /// <inheritdoc/>
    public override bool HasNumbers => KeyType is { IsPrimitive: true } key && key != typeof(char);

    internal VenumTraits Traits { get; }

    /// <summary>Whether a user has overridden <c>ToString</c>, whose text links and Blazor's inputs send back.</summary>
    internal bool HasOwnText { get; set; }

    // Made on first use, since it needs all constants.
    internal SerializedKeys? Keys =>
        KeyType is null ? null : _keys ??= new SerializedKeys(this, Cases.Select(member => GetKey(member.Index)));

    private bool HasOnlyNames => KeyType is null && !HasOwnText;

    /// <summary>The constant with this ordinal.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public abstract object GetConstant(int ordinal);

    /// <summary>The key that is serialized for the constant with this ordinal: an integer, a string, a char or a Guid.</summary>
    /// <exception cref="InvalidOperationException">There is no <see cref="KeyType"/>.</exception>
    public object? GetKey(int ordinal) =>
        _keyOf is null ? throw new InvalidOperationException($"{Type.Name} is serialized by name.") : _keyOf(ordinal);

    /// <summary>
    /// The constant that a stored text stands for. Where there is a <see cref="KeyType"/>, that is a key or an exact name.
    /// </summary>
    public override CaseShape? Find(ReadOnlySpan<char> name) => Find(name, out _);

    /// <inheritdoc/>
    public override CaseShape? FindExact(ReadOnlySpan<char> text) =>
        Keys is null ? base.FindExact(text) : Keys.Find(text) is var found and >= 0 ? Cases[found] : null;

    /// <inheritdoc/>
    public override string ExplainUnknown(ReadOnlySpan<char> name) => Keys?.Explain(name) ?? base.ExplainUnknown(name);

    internal string ExplainUnknown(ReadOnlySpan<byte> text) => Keys?.Explain(Encoding.UTF8.GetString(text)) ?? Names.Explain(text);

    internal abstract object Parse(string text);

    internal void SerializeAs(Type keyType, Func<int, object?> keyOf) => (KeyType, _keyOf) = (keyType, keyOf);

    /// <summary>The ordinal for a text as people type it, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Search(ReadOnlySpan<char> text) => HasOnlyNames ? Names.Lenient(text) : SearchAllForms(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Search(ReadOnlySpan<byte> text) => HasOnlyNames ? Names.Lenient(text) : SearchAllForms(Encoding.UTF8.GetString(text));

    private protected override string? KeyTextOf(CaseShape member) => Keys?.Texts[member.Index];

    private protected override int IndexOfStored(ReadOnlySpan<char> name) => KeyType is null ? Names.Lenient(name) : ByNameOrKey(name);

    private int SearchAllForms(ReadOnlySpan<char> text)
    {
        var found = KeyType is null ? Names.Lenient(text) : SearchWithKeys(text);
        return found == NameIndex.Unknown && HasOwnText && !text.IsWhiteSpace() ? ByOwnText(text) : found;
    }

    // Nothing is cached, since the text may depend on the culture.
    private int ByOwnText(ReadOnlySpan<char> text)
    {
        var found = NameIndex.Unknown;
        for (var ordinal = 0; ordinal < Cases.Count; ordinal++)
        {
            if (text.SequenceEqual(GetConstant(ordinal).ToString()))
            {
                found = found == NameIndex.Unknown ? ordinal : NameIndex.Ambiguous;
            }
        }

        return found;
    }

    private int ByNameOrKey(ReadOnlySpan<char> text) => Names.Exact(text) is var named and >= 0 ? named : Keys!.Find(text);

    private int SearchWithKeys(ReadOnlySpan<char> text) =>
        ByNameOrKey(text) is var exact and >= 0 ? exact
        : ByNameOrKey(text.Trim()) is var trimmed and >= 0 ? trimmed
        : Names.Lenient(text);
}
