using System.Globalization;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Lookup;

/// <summary>The keys as which a venum's constants are serialized, as text.</summary>
internal sealed class SerializedKeys
{
    private readonly Dictionary<string, int> _ordinals;
    private readonly Type _owner;

    public SerializedKeys(VenumShape venum, IEnumerable<object?> keys)
    {
        _owner = venum.Type;
        _ordinals = new(venum.KeyType == typeof(Guid) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        Texts = [.. keys.Select(key => Convert.ToString(key, CultureInfo.InvariantCulture) ?? "")];
        foreach (var member in venum.Cases)
        {
            Add(member, venum);
        }
    }

    public IReadOnlyList<string> Texts { get; }

    public int Find(ReadOnlySpan<char> text) => _ordinals.GetValueOrDefault(text.ToString(), NameIndex.Unknown);

    public string Explain(ReadOnlySpan<char> text) =>
        $"{Messages.Quote(text)} is not a value of {TypeNames.Of(_owner)}. Accepted values: {Messages.List(Texts)}.";

    // Names are read as well, so a key must not be another constant's name.
    private void Add(CaseShape member, VenumShape venum)
    {
        var text = Texts[member.Index];
        var named = venum.Names.Exact(text);
        if (text.Length == 0 || (named >= 0 && named != member.Index) || !_ordinals.TryAdd(text, member.Index))
        {
            throw new InvalidOperationException(
                $"{TypeNames.Of(member.Type)} cannot be serialized as {Messages.Quote(text)}, which is empty, " +
                "or is the key or the name of another constant. Give it a key of its own.");
        }
    }
}
