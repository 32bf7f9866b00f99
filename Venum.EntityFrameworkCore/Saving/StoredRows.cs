using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>The rows that one save has read.</summary>
/// <remarks>
/// A query for a row also reads others that the save will change. Their commands do not exist yet, and on SQLite each comes alone.
/// </remarks>
internal sealed class StoredRows(IList<IUpdateEntry> entries, IServiceProvider services)
{
    // SQLite refuses a condition that is nested 1,000 deep, and SQL Server a command with 2,100 parameters.
    private const int MostRows = 500;
    private const int MostParameters = 2000;

    private readonly Dictionary<RowKey, List<StoredRow>> _rows = [];
    private readonly Dictionary<ITable, Queue<RowKey>> _coming = [];

    /// <summary>There are several if their keys read as the same one.</summary>
    public List<StoredRow> this[RowKey key] => _rows[key];

    public IEnumerable<RowQuery> QueriesFor(List<RowKey> needed)
    {
        foreach (var key in needed.Where(key => !_rows.ContainsKey(key)))
        {
            var room = Math.Min(MostRows, MostParameters / Math.Max(1, key.Parts.Count));
            var keys = Coming(key.Table).Prepend(key).Where(other => _rows.TryAdd(other, [])).Take(room).ToList();
            yield return new RowQuery(keys, (index, row) => _rows[keys[index]].Add(row), services);
        }
    }

    private IEnumerable<RowKey> Coming(ITable table)
    {
        if (!_coming.TryGetValue(table, out var keys))
        {
            _coming[table] = keys = new(entries.Where(entry => ChangesRowOf(table, entry)).Select(entry => RowKey.Of(entry, table)));
        }

        while (keys.TryDequeue(out var key))
        {
            yield return key;
        }
    }

    // An owned type that is added may share a row that exists.
    private static bool ChangesRowOf(ITable table, IUpdateEntry entry) =>
        entry.EntityType.GetTableMappings().FirstOrDefault(mapping => mapping.Table == table) is { } mapping
        && (entry.EntityState != EntityState.Added
            || entry.SharedIdentityEntry is not null
            || entry.EntityType.IsMappedToJson()
            || mapping.IsSharedTablePrincipal == false);
}
