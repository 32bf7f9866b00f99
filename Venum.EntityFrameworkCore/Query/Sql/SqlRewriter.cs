using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>
/// Goes through the finished SQL tree from its leaves. Each use of a stored value is made right, known to be safe, or refused.
/// </summary>
/// <remarks>This part handles statements and their clauses.</remarks>
internal sealed partial class SqlRewriter(QuerySql sql) : ExpressionVisitor
{
    private readonly Comparisons _comparisons = new(sql);
    private bool _isInSetter;

    protected override Expression VisitExtension(Expression node)
    {
        var visited = node switch
        {
            ShapedQueryExpression query => VisitResults(query),
            RelationalSplitCollectionShaperExpression split => VisitResults(split),
            UpdateExpression update => VisitUpdate(update),
            SelectExpression select => VisitSelect(select),
            SetOperationBase operation => VisitSetOperation(operation),
            PredicateJoinExpressionBase join => VisitJoin(join),
            FromSqlExpression raw => VisitRawSql(raw),
            TableValuedFunctionExpression { IsBuiltIn: false } function =>
                function.Update([.. function.Arguments.Cast<SqlExpression>().Select(Rewrite).Select(sql.ForUsersFunction)]),
            TableValuedFunctionExpression { Arguments: [SqlExpression json, ..] } when QuerySql.IsJson(json.TypeMapping) =>
                throw Refusal.OfStoredForm("LINQ", json.Type),
            ValuesExpression values => VisitValues(values),
            OrderingExpression ordering => ordering.Update(SortKey(ordering.Expression)),
            SqlExpression value => VisitValue(value),
            _ => base.VisitExtension(node),
        };
        if (visited is TableExpressionBase table)
        {
            sql.Sources.Add(table);
        }

        return visited;
    }

    private SqlExpression Rewrite(SqlExpression value) => (SqlExpression)Visit(value);

    private ShapedQueryExpression VisitResults(ShapedQueryExpression query)
    {
        var select = query.QueryExpression is SelectExpression results ? VisitResults(results) : Visit(query.QueryExpression);
        return query.UpdateShaperExpression(Visit(query.ShaperExpression)).UpdateQueryExpression(select);
    }

    private RelationalSplitCollectionShaperExpression VisitResults(RelationalSplitCollectionShaperExpression split) =>
        split.Update(split.ParentIdentifier, split.ChildIdentifier, VisitResults(split.SelectExpression), Visit(split.InnerShaper));

    private SelectExpression VisitResults(SelectExpression select)
    {
        var visited = (SelectExpression)Visit(select);
        return visited.WithProjection([.. select.Projected().Zip(visited.Projected(), Result)]);
    }

    /// <summary>A result is read through its mapping, so an optional must be one again.</summary>
    private SqlExpression Result(SqlExpression original, SqlExpression value)
    {
        if (Ticks.AreIn(value.TypeMapping))
        {
            throw Refusal.OfStoredForm("Reading a date that SQL has compared", value.Type);
        }

        if (original.TypeMapping.ValueMapping() is not { } inner)
        {
            return value;
        }

        return sql.Remap(value, VenumStorage.Of(inner) is null && inner.StoreType == value.TypeMapping!.StoreType
            ? original.TypeMapping!
            : OptionalColumn.Over(value.TypeMapping!, inner.ClrType));
    }

    private SelectExpression VisitSelect(SelectExpression node)
    {
        var outer = sql.Sources.Scope;
        var select = (SelectExpression)base.VisitExtension(node);
        sql.Sources.Scope = outer;
        foreach (var key in select.GroupBy.Where(key => !sql.Sources.IsDetermined(key, select.GroupBy) && sql.Current(key) != key))
        {
            throw Refusal.Of("Grouping", key.Type, "one value may be stored in several ways", "Group by the properties themselves");
        }

        return select.IsDistinct ? select.WithProjection(Distinguishable(select.Projected(), "Distinct")) : select;
    }

    private List<SqlExpression> Distinguishable(List<SqlExpression> row, string operation) =>
        row.ConvertAll(value => sql.Sources.IsDetermined(value, row) ? value : sql.Current(value, operation));

    private SetOperationBase VisitSetOperation(SetOperationBase node)
    {
        foreach (var (first, second) in node.Source1.Projected().Zip(node.Source2.Projected()))
        {
            Conversions.Check([first, second]);
        }

        var operation = (SetOperationBase)base.VisitExtension(node);
        var pairs = operation.Source1.Projected()
            .Zip(operation.Source2.Projected(), node.Source1.Projected())
            .Select(pair => IsGuarded(pair.First) || IsGuarded(pair.Second) || IsGuarded(pair.Third)
                ? sql.Alike([pair.First, pair.Second])
                : [pair.First, pair.Second])
            .ToList();
        SelectExpression Side(SelectExpression select, int index)
        {
            var row = pairs.ConvertAll(pair => pair[index]);
            var name = operation.GetType().Name.Replace(nameof(Expression), "", StringComparison.Ordinal);
            return select.WithProjection(operation.IsDistinct ? Distinguishable(row, name) : row);
        }

        return operation.Update(Side(operation.Source1, 0), Side(operation.Source2, 1));
    }

    // EF Core wants a binary operator here, and matches no NULL only if that is a lone equals sign.
    private JoinExpressionBase VisitJoin(PredicateJoinExpressionBase join)
    {
        var table = (TableExpressionBase)Visit(join.Table);
        var predicate = join.JoinPredicate is SqlBinaryExpression { OperatorType: ExpressionType.Equal } keys
            && VenumStorage.Of(keys.Left.TypeMapping) is not null
                ? _comparisons.Plain(Rewrite(keys.Left), Rewrite(keys.Right))
                : Rewrite(join.JoinPredicate);
        sql.Sources.Join(table, predicate);
        var keepsOperator = (predicate as SqlBinaryExpression)?.OperatorType == (join.JoinPredicate as SqlBinaryExpression)?.OperatorType;
        return join.Update(
            table,
            keepsOperator
                ? predicate
                : new SqlBinaryExpression(ExpressionType.AndAlso, predicate, sql.Constant(true), typeof(bool), sql.Mapping<bool>()));
    }

    private UpdateExpression VisitUpdate(UpdateExpression update)
    {
        var select = (SelectExpression)Visit(update.SelectExpression);
        foreach (var table in select.Tables)
        {
            sql.Sources.Add(table is JoinExpressionBase join ? join.Table : table);
        }

        _isInSetter = true;
        return update.Update(select, [.. update.ColumnValueSetters.Select(VisitSetter)]);
    }

    private ColumnValueSetter VisitSetter(ColumnValueSetter setter)
    {
        Conversions.Check([setter.Column, setter.Value]);
        return setter with { Value = sql.Assignable(Rewrite(setter.Value), setter.Column.TypeMapping!) };
    }

    private ValuesExpression VisitValues(ValuesExpression values)
    {
        if (values.RowValues is not { } rows || !rows.Any(row => row.Values.Any(value => QuerySql.IsGuarded(value.TypeMapping))))
        {
            return (ValuesExpression)base.VisitExtension(values);
        }

        var columns = values.ColumnNames.Select((_, index) => sql.Alike([.. rows.Select(row => Rewrite(row.Values[index]))])).ToList();
        return values.Update([.. rows.Select((_, index) => new RowValueExpression([.. columns.Select(column => column[index])]))]);
    }

    private FromSqlExpression VisitRawSql(FromSqlExpression raw)
    {
        var model = sql.Context.Model;
        object? Check(object? arguments)
        {
            Array.ForEach(arguments as object?[] ?? [], argument => RawSqlGuard.Check(model, raw.Sql, argument?.GetType().VenumInside()));
            return null;
        }

        _ = raw.Arguments switch
        {
            QueryParameterExpression parameter => sql.Context.Derive(parameter.Name, "checked", typeof(object), Check),
            ConstantExpression constant => Check(constant.Value),
            NewArrayExpression array => Check(array.Expressions.Select(argument => (argument as SqlConstantExpression)?.Value).ToArray()),
            _ => null,
        };
        return raw;
    }

    private SqlExpression SortKey(SqlExpression original)
    {
        // SQLite collates a decimal key.
        var value = Rewrite(
            original is CollateExpression collated && VenumStorage.Of(collated.TypeMapping) is not null ? collated.Operand : original);
        return VenumStorage.Of(value.TypeMapping) is not null ? sql.Venums.Rank(value)
            : QuerySql.IsGuarded(value.TypeMapping) && !Ticks.AreIn(value.TypeMapping) ? throw Refusal.OfStoredForm("Sorting", value.Type)
            : value;
    }
}
