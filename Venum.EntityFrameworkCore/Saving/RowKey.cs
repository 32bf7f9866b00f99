using System.Collections;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>As much of a row's primary key as SQL can look for. A part that is JSON is compared once the row is read.</summary>
internal sealed class RowKey
{
    private readonly object?[] _stored;

    private RowKey(ITable table, Func<IColumn, int, object?> valueOf)
    {
        Table = table;
        Parts = [.. table.PrimaryKey!.Columns.Select((column, index) => (column, valueOf(column, index))).Where(CanBeSought)];
        _stored = [.. Parts.Select(part => part.Column.StoreTypeMapping.ToProvider(part.Value))];
    }

    public ITable Table { get; }

    public IReadOnlyList<(IColumn Column, object? Value)> Parts { get; }

    public static RowKey Of(IReadOnlyModificationCommand command) => new(
        command.Table!,
        (column, _) => command.ColumnModifications.First(part => part.IsKey && part.ColumnName == column.Name).OriginalValue);

    /// <summary>The key of a type in a document starts with that of the document's owner.</summary>
    public static RowKey Of(IUpdateEntry entry, ITable table) =>
        new(table, (_, index) => entry.GetCurrentValue(entry.EntityType.FindPrimaryKey()!.Properties[index]));

    public override bool Equals(object? obj) =>
        obj is RowKey other && Table == other.Table && StructuralComparisons.StructuralEqualityComparer.Equals(_stored, other._stored);

    public override int GetHashCode() => StructuralComparisons.StructuralEqualityComparer.GetHashCode(_stored);

    private static bool CanBeSought((IColumn Column, object? Value) part) =>
        VenumStorage.Of(part.Column.StoreTypeMapping) is not null || !part.Column.StoreTypeMapping.HasSpellings();
}
