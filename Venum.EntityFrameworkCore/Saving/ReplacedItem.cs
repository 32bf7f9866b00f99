using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;
using Venum.EntityFrameworkCore.Storage;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>
/// An owned item whose row is deleted while another with a fallback is inserted. That is how EF Core saves an item that a changed copy
/// has replaced, and nothing tells such a copy from a new item.
/// </summary>
/// <param name="Key">The row that is deleted.</param>
/// <param name="Value">One of its values that holds a fallback.</param>
internal sealed record ReplacedItem(RowKey Key, ColumnCorrection Value)
{
    public static List<ReplacedItem> AllIn(IList<IUpdateEntry> entries)
    {
        var items = entries.Where(entry => entry.EntityType.IsOwned() && !entry.EntityType.IsMappedToJson())
            .Where(entry => entry.SharedIdentityEntry is null)
            .ToLookup(entry => entry.EntityState);
        if (!items.Contains(EntityState.Deleted))
        {
            return [];
        }

        var inserted = items[EntityState.Added].SelectMany(Fallbacks).Select(value => value.Original.Column).ToHashSet();
        return
        [
            .. from entry in items[EntityState.Deleted]
               from value in Fallbacks(entry)
               where inserted.Contains(value.Original.Column)
               select new ReplacedItem(RowKey.Of(entry, (ITable)value.Original.Column!.Table), value),
        ];
    }

    public void Check(StoredRows rows)
    {
        if (rows[Key].Exists(Value.IsStoredOtherwiseIn))
        {
            throw new InvalidOperationException(
                $"The column {Messages.Quote(Value.Original.ColumnName)} of a removed row of {Key.Table.Name} holds a name or a case " +
                "that this program does not know, and a new row, which may be its copy, would get the fallback instead. " +
                "Nothing was saved. Change the item in place, as with Entry(item).CurrentValues.SetValues(copy), " +
                "or save the removal by itself.");
        }
    }

    private static IEnumerable<ColumnCorrection> Fallbacks(IUpdateEntry entry) => entry.EntityType.GetTableMappings()
        .SelectMany(table => table.ColumnMappings)
        .Where(mapping => mapping.TypeMapping.HasSpellings())
        .Select(mapping => ColumnCorrection.For(Writing(mapping, entry), mapping.Column.Table))
        .OfType<ColumnCorrection>();

    private static ColumnModification Writing(IColumnMapping mapping, IUpdateEntry entry) => new(new ColumnModificationParameters
    {
        Column = mapping.Column,
        ColumnName = mapping.Column.Name,
        TypeMapping = mapping.TypeMapping,
        IsWrite = true,
        Value = entry.EntityState == EntityState.Deleted && entry.CanHaveOriginalValue(mapping.Property)
            ? entry.GetOriginalValue(mapping.Property)
            : entry.GetCurrentValue(mapping.Property),
    });
}
