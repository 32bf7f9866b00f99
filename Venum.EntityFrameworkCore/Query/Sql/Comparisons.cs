using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds equality and IN for stored values, so that they agree with equality in memory.</summary>
internal sealed class Comparisons(QuerySql sql)
{
    private ISqlExpressionFactory Factory => sql.Factory;

    public SqlExpression Equal(SqlExpression left, SqlExpression right)
    {
        if (left is SqlConstantExpression or SqlParameterExpression)
        {
            (left, right) = (right, left);
        }

        if (right is SqlConstantExpression { Value: null })
        {
            return Factory.IsNull(left);
        }

        if (VenumStorage.Of(left.TypeMapping) is { Venum: var venum } && !sql.Sources.IsCurrent(left))
        {
            switch (right)
            {
                case SqlConstantExpression { Value: var constant } when venum.Type.IsInstanceOfType(constant):
                    return sql.Venums.Is(left, member => member == venum.CaseOf(constant));
                case SqlParameterExpression parameter:
                    return sql.Venums.Is(left, parameter);
            }
        }

        return Plain(left, right);
    }

    /// <summary>None is NULL in the database but no null in C#, so it equals itself in a join and under UseRelationalNulls too.</summary>
    public SqlExpression EqualOptionals(SqlExpression left, SqlExpression right)
    {
        if (left is SqlConstantExpression { Value: null } || right is SqlConstantExpression { Value: null })
        {
            return Equal(left, right);
        }

        var bothPresent = Factory.AndAlso(Factory.IsNotNull(left), Factory.IsNotNull(right));
        return Factory.OrElse(
            Factory.AndAlso(bothPresent, Equal(left, right)), Factory.AndAlso(Factory.IsNull(left), Factory.IsNull(right)));
    }

    /// <summary>SQL's own equals sign, between values that it is right for.</summary>
    public SqlExpression Plain(SqlExpression left, SqlExpression right)
    {
        var comparable = Comparable([left, right]);
        return new SqlBinaryExpression(ExpressionType.Equal, comparable[0], comparable[1], typeof(bool), sql.Mapping<bool>());
    }

    public SqlExpression In(InExpression test)
    {
        if (test.Subquery is { } subquery)
        {
            var pair = Comparable([test.Item, subquery.Projection[0].Expression]);
            return test.Update(pair[0], subquery.WithProjection([pair[1]]));
        }

        if (test.ValuesParameter is { } list)
        {
            var isVenum = VenumStorage.Of(test.Item.TypeMapping) is not null;
            list = isVenum ? WithNullsFirst(list) : list;
            return isVenum && !sql.Sources.IsCurrent(test.Item)
                ? sql.Venums.IsIn(test.Item, list)
                : Factory.In(sql.Current(test.Item, "Contains"), list.ApplyTypeMapping(null));
        }

        if (VenumStorage.Of(test.Item.TypeMapping) is { Venum: var venum }
            && test.Values!.All(value => value is SqlConstantExpression { Value: not null }))
        {
            var wanted = test.Values!.Select(value => venum.CaseOf(((SqlConstantExpression)value).Value!)).ToHashSet();
            return sql.Venums.Is(test.Item, wanted.Contains);
        }

        // Single tests can use an index. And of values that may all be NULL, EF Core would leave an empty list.
        if (!sql.Sources.IsCurrent(test.Item) || test.Values!.Any(value => value is not (SqlConstantExpression or SqlParameterExpression)))
        {
            var tests = test.Values!.Select(value => Equal(test.Item, value));
            return tests.DefaultIfEmpty(sql.Constant(false)).Aggregate(Factory.OrElse);
        }

        var values = Comparable([test.Item, .. test.Values!]);
        return test.Update(values[0], values[1..]);
    }

    // EF Core pads a longer list with its last item. If that is null, NOT IN is true of no row.
    private SqlParameterExpression WithNullsFirst(SqlParameterExpression list)
    {
        var itemType = list.Type.GetElementType() ?? list.Type.GenericTypeArguments[0];
        Array Ordered(object? given)
        {
            object?[] items = [.. (given as IEnumerable<object?> ?? []).OrderBy(item => item is not null)];
            var ordered = Array.CreateInstance(itemType, items.Length);
            items.CopyTo(ordered, 0);
            return ordered;
        }

        var name = sql.Context.Derive(list.InvariantName, "items", typeof(object), Ordered).Name;
        return new SqlParameterExpression(name, name, itemType.MakeArrayType(), nullable: false, list.TranslationMode, typeMapping: null);
    }

    private List<SqlExpression> Comparable(List<SqlExpression> values) =>
        values is [var left, var right] && sql.Sources.ShareKey(left, right)
        ? values
        : sql.Alike(values).ConvertAll(value => sql.Current(value, "Equality"));
}
