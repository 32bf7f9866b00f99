using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Gives one command with its columns corrected by what its row holds.</summary>
internal sealed class RowCorrection
{
    private readonly IReadOnlyModificationCommand _command;
    private readonly List<ColumnCorrection> _columns;
    private readonly List<ColumnCorrection> _toRead;

    public RowCorrection(IReadOnlyModificationCommand command)
    {
        _command = command;
        var changesRow = command.EntityState is EntityState.Modified or EntityState.Deleted
            && command is { Table: not null, StoreStoredProcedure: null };
        _columns = changesRow
            ? [.. command.ColumnModifications.Select(column => ColumnCorrection.For(column, command.Table!)).OfType<ColumnCorrection>()]
            : [];
        _toRead = _columns.FindAll(column => column.NeedsStoredValue);
        KeyToRead = _toRead.Count > 0 ? RowKey.Of(command) : null;
    }

    public bool IsNeeded => _columns.Count > 0;

    /// <summary>Null if the corrections need nothing of the stored row.</summary>
    public RowKey? KeyToRead { get; }

    public IReadOnlyModificationCommand Apply(StoredRows rows)
    {
        // If no row is the entity's, the command itself reports the conflict.
        if (KeyToRead is not null && OwnRow(rows[KeyToRead]) is { } row)
        {
            _toRead.ForEach(column => column.Take(row));
        }

        IColumnModification Correct(IColumnModification column) =>
            _columns.Find(correction => correction.Original == column)?.Corrected() ?? column;
        return IsNeeded ? new Command(_command, [.. _command.ColumnModifications.Select(Correct)]) : _command;
    }

    private StoredRow? OwnRow(List<StoredRow> candidates) =>
        candidates.FindAll(row => _toRead.TrueForAll(column => !column.Original.IsKey || column.IsExpected(row))) switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InvalidOperationException(
                $"Several rows of {_command.TableName} read as the same key, through a fallback or an alias, " +
                "so it is not clear which to change. " +
                "Nothing was saved. Use ExecuteUpdate or ExecuteDelete, or give each stored key a constant."),
        };

    private sealed class Command(IReadOnlyModificationCommand original, IReadOnlyList<IColumnModification> columns)
        : IReadOnlyModificationCommand
    {
        public IReadOnlyList<IColumnModification> ColumnModifications => columns;

        public ITable? Table => original.Table;

        public IStoreStoredProcedure? StoreStoredProcedure => original.StoreStoredProcedure;

        public string TableName => original.TableName;

        public string? Schema => original.Schema;

        public IReadOnlyList<IUpdateEntry> Entries => original.Entries;

        public EntityState EntityState => original.EntityState;

        public IColumnBase? RowsAffectedColumn => original.RowsAffectedColumn;

        public void PropagateResults(RelationalDataReader relationalReader) => original.PropagateResults(relationalReader);

        public void PropagateOutputParameters(DbParameterCollection parameterCollection, int baseParameterIndex) =>
            original.PropagateOutputParameters(parameterCollection, baseParameterIndex);
    }
}
