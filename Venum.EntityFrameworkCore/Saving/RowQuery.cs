using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Reads those columns of some rows of one table in which a value can be stored in several ways.</summary>
/// <param name="keys">The rows.</param>
/// <param name="take">Gets each row, with the index of its key.</param>
/// <param name="services">The services of the context.</param>
internal sealed class RowQuery(List<RowKey> keys, Action<int, StoredRow> take, IServiceProvider services)
{
    private readonly ISqlGenerationHelper _names = services.GetRequiredService<ISqlGenerationHelper>();
    private readonly IRelationalCommandBuilder _query = services.GetRequiredService<IRelationalCommandBuilderFactory>().Create();
    private readonly Dictionary<string, object?> _values = [];

    private readonly List<IColumn> _columns =
        [.. keys[0].Table.Columns.Where(column => column.StoreTypeMapping.HasSpellings() || Documents.WithSpellings(column) is not null)];

    public void Run(IRelationalConnection connection)
    {
        using var reader = Build().ExecuteReader(Arguments(connection));
        while (reader.Read())
        {
            Take(reader.DbDataReader);
        }
    }

    public async Task RunAsync(IRelationalConnection connection, CancellationToken cancellationToken)
    {
        var reader = await Build().ExecuteReaderAsync(Arguments(connection), cancellationToken).ConfigureAwait(false);
        await using (reader.ConfigureAwait(false))
        {
            while (await reader.ReadAsync(cancellationToken).ConfigureAwait(false))
            {
                Take(reader.DbDataReader);
            }
        }
    }

    // The database says which key a row has, since its collation may take keys for equal that .NET does not.
    private IRelationalCommand Build()
    {
        var conditions = keys.ConvertAll(key => $"({string.Join(" AND ", key.Parts.Select(Condition).DefaultIfEmpty("1 = 1"))})");
        var numbering = string.Join(" ", conditions.Select((condition, index) => $"WHEN {condition} THEN {index}"));
        return _query
            .Append($"SELECT CASE {numbering} END, {string.Join(", ", _columns.Select(column => _names.DelimitIdentifier(column.Name)))}")
            .Append($" FROM {_names.DelimitIdentifier(keys[0].Table.Name, keys[0].Table.Schema)}")
            .Append($" WHERE {string.Join(" OR ", conditions)}")
            .Build();
    }

    private string Condition((IColumn Column, object? Value) part)
    {
        var (column, mapping) = (_names.DelimitIdentifier(part.Column.Name), part.Column.StoreTypeMapping);
        if (VenumStorage.Of(mapping) is { IsExact: false, Venum: var venum } storage)
        {
            var member = venum.CaseOf(part.Value!);
            return member != venum.Fallback ? $"{column} IN ({Spellings(storage, [member])})"
                : venum.Cases.Count > 1 ? $"{column} NOT IN ({Spellings(storage, venum.Cases.Where(other => other != member))})"
                : "1 = 1";
        }

        var name = $"key{_values.Count}";
        _values.Add(name, part.Value);
        _query.AddParameter(name, _names.GenerateParameterName(name), mapping, nullable: false);
        return $"{column} = {_names.GenerateParameterNamePlaceholder(name)}";
    }

    private static string Spellings(VenumStorage storage, IEnumerable<CaseShape> members) =>
        string.Join(", ", members.SelectMany(storage.SpellingsOf).Select(storage.Mapping.GenerateProviderValueSqlLiteral));

    private RelationalCommandParameterObject Arguments(IRelationalConnection connection)
    {
        var context = services.GetRequiredService<ICurrentDbContext>().Context;
        var logger = services.GetRequiredService<IRelationalCommandDiagnosticsLogger>();
        return new RelationalCommandParameterObject(connection, _values, null, context, logger, CommandSource.SaveChanges);
    }

    private void Take(DbDataReader reader)
    {
        var key = reader.GetInt32(0);
        var row = new StoredRow();
        foreach (var (index, column) in _columns.Index().Where(column => !reader.IsDBNull(column.Index + 1)))
        {
            row[column.Name] = Read(reader, index + 1, column.StoreTypeMapping);
        }

        take(key, row);
    }

    private static object Read(DbDataReader reader, int index, RelationalTypeMapping mapping) =>
        mapping.IsDocument() || mapping.ProviderType() == typeof(string)
            ? reader.GetString(index)
            : typeof(DbDataReader).GetMethod(nameof(reader.GetFieldValue))!.MakeGenericMethod(mapping.ProviderType())
                .Invoke(reader, [index])!;
}
