using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>The operations of EF Core and its providers that are safe on a stored value. Any other is refused.</summary>
/// <remarks>Npgsql's expressions are known by name, since this package does not refer to it.</remarks>
internal sealed class KnownOperations(QuerySql sql, bool isInSetter)
{
    // These count values or hand them on, whatever their spelling.
    private static readonly string[] s_blind = ["COUNT", "COUNT_BIG", "array_agg"];

    // So do these with the items of a list.
    private static readonly string[] s_blindToItems =
        [
            "cardinality", "json_array_length", "jsonb_array_length",
            nameof(JsonScalarExpression), "PgArrayIndexExpression", "PgArraySliceExpression",
        ];

    // These write a value into a document. Its form was set when the setter was translated.
    private static readonly string[] s_storing =
        ["json", "json_set", "jsonb_set", "jsonb_set_lax", "to_json", "to_jsonb", "JSON_MODIFY", "JSON_QUERY", "modify"];

    // These do no more with the items of lists than test them for equality.
    private static readonly string[] s_onLists =
        ["PgAnyExpression", "PgAllExpression", "PgBinaryExpression", "array_position", "array_remove"];

    private static readonly string[] s_joiningLists = ["array_append", "array_prepend", "array_cat", "PgNewArrayExpression"];

    /// <summary>What an aggregate takes the distinct values of, if it does.</summary>
    public static SqlExpression? DistinctOperand(SqlExpression node) => node switch
    {
        DistinctExpression distinct => distinct.Operand,
        SqlFunctionExpression { Arguments: [var first, ..] }
            when node.GetType().GetProperty("IsAggregateDistinct")?.GetValue(node) is true => first,
        _ => null,
    };

    /// <summary>
    /// Whether an operation on plain values has one of Venum's mappings. EF Core has then copied that from what the result meets.
    /// A property of a document and a function of the user's have the mappings that the model gives them.
    /// </summary>
    public static bool HasInferredMapping(SqlExpression node) =>
        QuerySql.IsGuarded(node.TypeMapping)
        && node is not (JsonScalarExpression or RowValueExpression or SqlFunctionExpression { IsBuiltIn: false })
        && !OperandsOf(node).Exists(operand => QuerySql.IsGuarded(operand.TypeMapping));

    public SqlExpression Check(SqlExpression node)
    {
        var operands = OperandsOf(node);
        if (operands.Find(operand => QuerySql.IsGuarded(operand.TypeMapping) && !sql.IsForUsersFunction(operand)) is not { } guarded)
        {
            return node;
        }

        var name = node is SqlFunctionExpression function ? function.Name : node.GetType().Name;
        return node switch
        {
            SqlUnaryExpression { OperatorType: ExpressionType.Equal or ExpressionType.NotEqual } => node,
            SqlBinaryExpression { Type: var type } order when type == typeof(bool) && Ticks.AreIn(guarded.TypeMapping) =>
                sql.Alike([order.Left, order.Right]) is [var left, var right] ? order.Update(left, right) : node,
            DistinctExpression distinct => new DistinctExpression(sql.Current(distinct.Operand, "Distinct")),
            _ when DistinctOperand(node) is not null && IsBlind(name) => Map(node, operand => sql.Current(operand, "Distinct")),
            RowNumberExpression numbering => numbering.Update([.. numbering.Partitions.Select(Partition)], numbering.Orderings),
            _ when name == "to_jsonb" && VenumStorage.Of(guarded.TypeMapping) is { } storage
                && !sql.Context.Model.HasSeveralForms(storage.Venum) =>
                Map(node, item => sql.Cast(item, storage.Mapping)),
            _ when IsBlind(name) || (isInSetter && s_storing.Contains(name)) => node,
            _ when s_blindToItems.Contains(name) && guarded.TypeMapping!.ElementTypeMapping is not null => node,
            _ when name is "PgAnyExpression" or "PgAllExpression" && operands.TrueForAll(HoldsTicks) => node,
            _ when s_onLists.Contains(name) && ItemForm(operands) is { } storage => Map(node, operand => ComparableItems(operand, storage)),
            _ when (s_joiningLists.Contains(name) || node is SqlBinaryExpression { OperatorType: ExpressionType.Add })
                && ItemForm([node, .. operands]) is { } storage => Map(node, operand => Items(operand, storage)),
            _ => throw Refusal.OfStoredForm(Describe(node, name), guarded.Type),
        };
    }

    private static bool IsBlind(string name) => s_blind.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static bool HoldsTicks(SqlExpression operand) =>
        Ticks.AreIn(operand is SqlParameterExpression { TypeMapping.ElementTypeMapping: { } items } ? items : operand.TypeMapping);

    private static string Describe(SqlExpression node, string name) => node switch
    {
        SqlBinaryExpression binary => $"The operator {binary.OperatorType}",
        SqlFunctionExpression => $"The function {name}",
        _ => "This operation",
    };

    private static VenumStorage? ItemForm(List<SqlExpression> operands) => operands
        .OrderBy(operand => operand is SqlConstantExpression or SqlParameterExpression)
        .Select(operand => VenumStorage.Of(operand.TypeMapping?.ElementTypeMapping))
        .FirstOrDefault(storage => storage is not null);

    private static List<SqlExpression> OperandsOf(SqlExpression node)
    {
        List<SqlExpression> operands = [];
        Map(node, operand =>
        {
            operands.Add(operand);
            return operand;
        });
        return operands;
    }

    private static SqlExpression Map(SqlExpression node, Func<SqlExpression, SqlExpression> change) =>
        new OperandVisitor(change).VisitOperands(node);

    // EF Core partitions by the foreign key that it then joins on.
    private SqlExpression Partition(SqlExpression key) => sql.Sources.ShareKey(key, key) ? key : sql.Current(key);

    private SqlExpression ComparableItems(SqlExpression operand, VenumStorage storage) => operand switch
    {
        // Npgsql would look for SQL's NULL in a JSON array. The answer is then NULL, which NOT does not turn into true.
        SqlFunctionExpression { Name: "to_jsonb", TypeMapping: { } json } =>
            sql.Factory.Coalesce(operand, sql.Cast(sql.Constant("null"), json), json),
        _ when VenumStorage.Of(operand.TypeMapping) is null => sql.Current(Items(operand, storage), "Comparing lists"),
        _ => sql.Venums.In(sql.Current(operand), storage),
    };

    /// <summary>An item or a list of them, in the form of the other list.</summary>
    private SqlExpression Items(SqlExpression operand, VenumStorage storage)
    {
        if (operand.TypeMapping?.ElementTypeMapping is not { } items)
        {
            return sql.Assignable(operand, QuerySql.IsGuarded(operand.TypeMapping) ? storage.Mapping : operand.TypeMapping!);
        }

        return VenumStorage.Of(items)?.Matches(storage) == true
            ? operand
            : QuerySql.Adopt(operand, sql.Mappings.FindMapping(operand.Type, sql.Context.Model, storage.Mapping)!)
                ?? throw QuerySql.Mismatch(storage.Venum.Type);
    }

    private sealed class OperandVisitor(Func<SqlExpression, SqlExpression> change) : ExpressionVisitor
    {
        public SqlExpression VisitOperands(SqlExpression node) => (SqlExpression)VisitExtension(node);

        [return: NotNullIfNotNull(nameof(node))]
        public override Expression? Visit(Expression? node) => node is SqlExpression operand ? change(operand) : node;
    }
}
