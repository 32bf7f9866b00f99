using System.Collections.Immutable;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Knows where the columns of one query come from, through its subqueries.</summary>
internal sealed class Sources
{
    private readonly Dictionary<ColumnExpression, TableExpressionBase> _bindings = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<SqlExpression> _current = new(ReferenceEqualityComparer.Instance);
    private readonly List<(SqlExpression Known, SqlExpression Joined)> _joins = [];

    /// <summary>The tables that a column can name at this point. A subquery may use an alias again.</summary>
    public ImmutableDictionary<string, TableExpressionBase> Scope { get; set; } = ImmutableDictionary<string, TableExpressionBase>.Empty;

    public void Add(TableExpressionBase table) => Scope = table.Alias is { } alias ? Scope.SetItem(alias, table) : Scope;

    /// <summary>Ties a column to the table that it names here. One that EF Core also uses for another table is copied.</summary>
    public ColumnExpression Bind(ColumnExpression column)
    {
        if (Scope.GetValueOrDefault(column.TableAlias) is not { } table
            || _bindings.TryAdd(column, table)
            || ReferenceEquals(_bindings[column], table))
        {
            return column;
        }

        return Bind(
            new ColumnExpression(column.Name, column.TableAlias, column.Column, column.Type, column.TypeMapping, column.IsNullable));
    }

    public ColumnExpression BindLike(ColumnExpression original, ColumnExpression copy)
    {
        if (_bindings.TryGetValue(original, out var table))
        {
            _bindings[copy] = table;
        }

        return copy;
    }

    /// <summary>Notes the columns of a joined table that equal another table's, as the key of a derived entity's table does.</summary>
    public void Join(TableExpressionBase table, SqlExpression condition)
    {
        switch (condition)
        {
            case SqlBinaryExpression { OperatorType: ExpressionType.AndAlso } both:
                Join(table, both.Left);
                Join(table, both.Right);
                break;
            case SqlBinaryExpression { OperatorType: ExpressionType.Equal, Left: ColumnExpression known, Right: ColumnExpression joined }
                when joined.TableAlias == table.Alias:
                _joins.Add((known, joined));
                break;
        }
    }

    /// <summary>Notes that Venum has given the value one spelling.</summary>
    public SqlExpression MarkCurrent(SqlExpression value)
    {
        _current.Add(value);
        return value;
    }

    /// <summary>Whether equal values are sure to be stored alike.</summary>
    public bool IsCurrent(SqlExpression value) => !value.TypeMapping.HasSpellings() || _current.Contains(value) || value switch
    {
        SqlConstantExpression or SqlParameterExpression => true,
        SqlUnaryExpression { Operand: SqlConstantExpression or SqlParameterExpression } => true,
        ColumnExpression column => Definitions(column) is [_, ..] definitions && definitions.All(IsCurrent),
        _ => Choices.ResultsOf(value) is { } results && results.All(IsCurrent),
    };

    /// <summary>
    /// How a column really holds a venum or JSON. EF Core infers that from each use, and Venum may have changed the source.
    /// </summary>
    public RelationalTypeMapping? MappingOf(ColumnExpression column)
    {
        // Npgsql gives the items of a list in a document as plain text.
        if (column.Type == typeof(string)
            && _bindings.GetValueOrDefault(column) is TableValuedFunctionExpression { Arguments: [SqlExpression list] })
        {
            return list.TypeMapping?.ElementTypeMapping is RelationalTypeMapping { StoreType: "text" } items && QuerySql.IsGuarded(items)
                ? items
                : null;
        }

        if (Definitions(column).FirstOrDefault()?.TypeMapping is not { } source
            || !(QuerySql.IsGuarded(source) || Ticks.AreIn(column.TypeMapping))
            || column.Type.IsPrimitive)
        {
            return null;
        }

        return column.TypeMapping?.ElementTypeMapping is null && source.ElementTypeMapping is RelationalTypeMapping item ? item : source;
    }

    /// <summary>Whether PostgreSQL has made the column of a property of the items in a document.</summary>
    public bool IsFieldOfDocument(ColumnExpression column) =>
        _bindings.GetValueOrDefault(column) is TableValuedFunctionExpression { Name: "jsonb_to_recordset" or "json_to_recordset" };

    /// <summary>The model's column that a value is, unchanged.</summary>
    public IColumnBase? ColumnOf(SqlExpression value) =>
        Origins(value) is [var first, ..] origins && origins.All(origin => origin.Column == first.Column)
        ? first.Column
        : null;

    /// <summary>Whether both are one key, or refer to it. The database holds those in the same spelling, and has indexes on them.</summary>
    public bool ShareKey(SqlExpression left, SqlExpression right) => KeysOf(left).Intersect(KeysOf(right)).Any();

    /// <summary>
    /// Whether the primary key of the value's row is among the others, so that the value adds nothing to telling rows apart.
    /// </summary>
    public bool IsDetermined(SqlExpression value, IEnumerable<SqlExpression> others) =>
        Origins(value) is [_, ..] origins && origins.All(origin =>
    {
        var known = others.SelectMany(Origins).ToList();
        var joined = _joins.Where(join => Origins(join.Known) is [{ Column: not null } key] && known.Contains(key));
        var row = known.Concat(joined.SelectMany(join => Origins(join.Joined)))
            .Where(other => other.Alias == origin.Alias)
            .Select(other => other.Column);
        var present = row.SelectMany(column => column?.PropertyMappings ?? []).Select(mapping => mapping.Property).ToHashSet();
        return present.Any(property => property.FindContainingPrimaryKey()?.Properties.All(present.Contains) == true);
    });

    private IEnumerable<IProperty> KeysOf(SqlExpression value) => (ColumnOf(value)?.PropertyMappings ?? [])
        .SelectMany(mapping => mapping.Property.GetPrincipals())
        .Where(property => property.IsKey());

    /// <summary>The columns of tables that a value can be. One that is computed has no column.</summary>
    private List<(string? Alias, IColumnBase? Column)> Origins(SqlExpression value) => value switch
    {
        // The tables of a hierarchy fill in NULL for each other's columns.
        SqlConstantExpression { Value: null } or SqlUnaryExpression { Operand: SqlConstantExpression { Value: null } } => [],
        JsonScalarExpression part => Origins(part.Json),
        ColumnExpression column when _bindings.GetValueOrDefault(column) is ITableBasedExpression { Table: { } table } =>
            [(column.TableAlias, table.FindColumn(column.Name))],
        ColumnExpression column when Definitions(column) is [_, ..] definitions => [.. definitions.SelectMany(Origins)],
        _ => [(null, null)],
    };

    /// <summary>What a subquery's column is defined as, or the list whose items it gives.</summary>
    private List<SqlExpression> Definitions(ColumnExpression column) => _bindings.GetValueOrDefault(column) switch
    {
        SelectExpression select => Projected(column, select),
        SetOperationBase operation => [.. Projected(column, operation.Source1), .. Projected(column, operation.Source2)],
        ValuesExpression { ValuesParameter: { } list } => [list],
        ValuesExpression { RowValues: { } rows } values when values.ColumnNames.ToList().IndexOf(column.Name) is var index and >= 0 =>
            [.. rows.Select(row => row.Values[index])],
        TableValuedFunctionExpression { IsBuiltIn: true, Arguments: [SqlParameterExpression list] }
            when list.TypeMapping?.ElementTypeMapping is not null => [list],
        _ => [],
    };

    private static List<SqlExpression> Projected(ColumnExpression column, SelectExpression select) =>
        [.. select.Projection.Where(projection => projection.Alias == column.Name).Select(projection => projection.Expression)];
}
