using Venum.CompilerServices;

namespace Venum.Lookup;

/// <summary>Finds a name in any letter case, by a binary search that takes a span.</summary>
internal sealed class CaselessNames
{
    private readonly string[] _names;
    private readonly int[] _indexes;

    public CaselessNames(Member[] members)
    {
        var indexes = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < members.Length; index++)
        {
            foreach (var spelling in members[index].Spellings)
            {
                var isShared = indexes.TryGetValue(spelling, out var other) && other != index;
                indexes[spelling] = isShared ? NameIndex.Ambiguous : index;
                Longest = Math.Max(Longest, spelling.Length);
            }
        }

        _names = new string[indexes.Count];
        _indexes = new int[indexes.Count];
        indexes.Keys.CopyTo(_names, 0);
        Array.Sort(_names, StringComparer.OrdinalIgnoreCase);
        for (var position = 0; position < _names.Length; position++)
        {
            _indexes[position] = indexes[_names[position]];
        }
    }

    public int Longest { get; }

    public int Find(ReadOnlySpan<char> name)
    {
        for (int low = 0, high = _names.Length - 1; low <= high;)
        {
            var middle = (low + high) >>> 1;
            var order = name.CompareTo(_names[middle], StringComparison.OrdinalIgnoreCase);
            if (order == 0)
            {
                return _indexes[middle];
            }

            (low, high) = order < 0 ? (low, middle - 1) : (middle + 1, high);
        }

        return NameIndex.Unknown;
    }
}
