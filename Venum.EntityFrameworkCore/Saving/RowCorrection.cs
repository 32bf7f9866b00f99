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

    public RowCorrection(IReadOnlyModificationCommand command, IServiceProvider services)
    {
        (_command, _services) = (command, services);
        var changesRow = command is { EntityState: EntityState.Modified or EntityState.Deleted, Table: not null, StoreStoredProcedure: null };
        _columns = changesRow ? [.. command.ColumnModifications.Select(column => ColumnCorrection.For(column, command.Table!)).OfType<ColumnCorrection>()] : [];
        _toRead = _columns.FindAll(column => column.NeedsStoredValue);
    }

    public bool IsNeeded => _columns.Count > 0;

    public IReadOnlyModificationCommand Apply(IRelationalConnection connection)
    {
        if (_toRead.Count > 0)
        {
            var (query, arguments) = Query(connection);
            using var reader = query.ExecuteReader(arguments);
            Take(reader.Read() ? reader.DbDataReader : null);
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
                Take(await reader.ReadAsync(cancellationToken).ConfigureAwait(false) ? reader.DbDataReader : null);
            }
        }

        return Corrected();
    }

    // Without a row, the command itself reports the conflict.
    private void Take(DbDataReader? row)
    {
        for (var index = 0; row is not null && index < _toRead.Count; index++)
        {
            _toRead[index].Take(row, index);
        }
    }

    private (IRelationalCommand Query, RelationalCommandParameterObject Arguments) Query(IRelationalConnection connection)
    {
        var names = _services.GetRequiredService<ISqlGenerationHelper>();
        var query = _services.GetRequiredService<IRelationalCommandBuilderFactory>().Create();
        var values = new Dictionary<string, object?>();
        List<string> conditions = [];
        foreach (var key in _command.ColumnModifications.Where(column => column.IsKey))
        {
            var name = $"key{values.Count}";
            values.Add(name, key.OriginalValue);
            query.AddParameter(name, names.GenerateParameterName(name), key.TypeMapping!, nullable: false);
            conditions.Add($"{names.DelimitIdentifier(key.ColumnName)} = {names.GenerateParameterNamePlaceholder(name)}");
        }

        query.Append("SELECT ").Append(string.Join(", ", _toRead.Select(column => names.DelimitIdentifier(column.Original.ColumnName))))
            .Append(" FROM ").Append(names.DelimitIdentifier(_command.TableName, _command.Schema))
            .Append(" WHERE ").Append(string.Join(" AND ", conditions));

        var context = _services.GetRequiredService<ICurrentDbContext>().Context;
        var logger = _services.GetRequiredService<IRelationalCommandDiagnosticsLogger>();
        return (query.Build(), new RelationalCommandParameterObject(connection, values, null, context, logger, CommandSource.SaveChanges));
    }

    private IReadOnlyModificationCommand Corrected()
    {
        IColumnModification Correct(IColumnModification column) => _columns.Find(correction => correction.Original == column)?.Corrected() ?? column;
        return IsNeeded ? new Command(_command, [.. _command.ColumnModifications.Select(Correct)]) : _command;
    }

    private sealed class Command(IReadOnlyModificationCommand original, IReadOnlyList<IColumnModification> columns) : IReadOnlyModificationCommand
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
