using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Reads the stored values that one command's columns need, and gives the command with those columns corrected.</summary>
internal sealed class RowCorrection
{
    private readonly IReadOnlyModificationCommand _command;
    private readonly IServiceProvider _services;
    private readonly List<ColumnCorrection> _columns;
    private readonly List<ColumnCorrection> _toRead;
    private bool _hasRow;

    public RowCorrection(IReadOnlyModificationCommand command, IServiceProvider services)
    {
        (_command, _services) = (command, services);
        var changesRow = command.EntityState is EntityState.Modified or EntityState.Deleted
            && command is { Table: not null, StoreStoredProcedure: null };
        _columns = changesRow
            ? [.. command.ColumnModifications.Select(column => ColumnCorrection.For(column, command.Table!)).OfType<ColumnCorrection>()]
            : [];
        _toRead = _columns.FindAll(column => column.NeedsStoredValue);
    }

    public bool IsNeeded => _columns.Count > 0;

    public IReadOnlyModificationCommand Apply(IRelationalConnection connection)
    {
        if (_toRead.Count > 0)
        {
            var (query, arguments) = Query(connection);
            using var reader = query.ExecuteReader(arguments);
            while (reader.Read())
            {
                Take(reader.DbDataReader);
            }
        }

        return Corrected();
    }

    public async Task<IReadOnlyModificationCommand> ApplyAsync(IRelationalConnection connection, CancellationToken cancellationToken)
    {
        if (_toRead.Count > 0)
        {
            var (query, arguments) = Query(connection);
            var reader = await query.ExecuteReaderAsync(arguments, cancellationToken).ConfigureAwait(false);
            await using (reader.ConfigureAwait(false))
            {
                while (await reader.ReadAsync(cancellationToken).ConfigureAwait(false))
                {
                    Take(reader.DbDataReader);
                }
            }
        }

        return Corrected();
    }

    // If no row is the entity's, the command itself reports the conflict.
    private void Take(DbDataReader row)
    {
        if (_toRead.Where((column, index) => column.Original.IsKey && !column.IsExpected(row, index)).Any())
        {
            return;
        }

        if (_hasRow)
        {
            throw new InvalidOperationException(
                $"Several rows of {_command.TableName} read as the same key, through a fallback or an alias, " +
                "so it is not clear which to change. " +
                "Nothing was saved. Use ExecuteUpdate or ExecuteDelete, or give each stored key a constant.");
        }

        _hasRow = true;
        foreach (var (index, column) in _toRead.Index())
        {
            column.Take(row, index);
        }
    }

    private (IRelationalCommand Query, RelationalCommandParameterObject Arguments) Query(IRelationalConnection connection)
    {
        var names = _services.GetRequiredService<ISqlGenerationHelper>();
        var query = _services.GetRequiredService<IRelationalCommandBuilderFactory>().Create();
        var values = new Dictionary<string, object?>();
        List<string> conditions = [];

        // A key that may be spelled otherwise is compared once it is read.
        foreach (var key in _command.ColumnModifications.Where(column => column.IsKey).Except(_toRead.Select(column => column.Original)))
        {
            var name = $"key{values.Count}";
            values.Add(name, key.OriginalValue);
            query.AddParameter(name, names.GenerateParameterName(name), key.TypeMapping!, nullable: false);
            conditions.Add($"{names.DelimitIdentifier(key.ColumnName)} = {names.GenerateParameterNamePlaceholder(name)}");
        }

        query.Append("SELECT ").Append(string.Join(", ", _toRead.Select(column => names.DelimitIdentifier(column.Original.ColumnName))))
            .Append(" FROM ").Append(names.DelimitIdentifier(_command.TableName, _command.Schema))
            .Append(conditions.Count > 0 ? " WHERE " : "").Append(string.Join(" AND ", conditions));

        var context = _services.GetRequiredService<ICurrentDbContext>().Context;
        var logger = _services.GetRequiredService<IRelationalCommandDiagnosticsLogger>();
        return (query.Build(), new RelationalCommandParameterObject(connection, values, null, context, logger, CommandSource.SaveChanges));
    }

    private IReadOnlyModificationCommand Corrected()
    {
        IColumnModification Correct(IColumnModification column) =>
            _columns.Find(correction => correction.Original == column)?.Corrected() ?? column;
        return IsNeeded ? new Command(_command, [.. _command.ColumnModifications.Select(Correct)]) : _command;
    }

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
