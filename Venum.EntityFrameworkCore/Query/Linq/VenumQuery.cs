using System.Linq.Expressions;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>
/// Calls that <see cref="LinqRewriter"/> puts into a query for the translator to find. They also run, where a query is evaluated in memory.
/// </summary>
/// <remarks>An argument called needsSql is true outside a projection, where what has no translation is an error.</remarks>
internal static class VenumQuery
{
#pragma warning disable IDE0060 // Some arguments are for the translator alone.
    /// <summary>The value, which in SQL has one spelling whatever is stored.</summary>
    public static T Current<T>(T value) => value;

    /// <summary>The value, which EF Core is not to take apart before the rewriter sees it.</summary>
    public static T Whole<T>(T value) => value;

    /// <summary>The set, which is empty where its document lacks it.</summary>
    public static T OrEmpty<T>(T value) => value;

    /// <summary>The value, for a database function that the user calls.</summary>
    public static T Stored<T>(T value) => value;

    /// <summary>The value, in the form of the property that it is assigned to.</summary>
    public static T Into<T, TTarget>(T value, TTarget target) => value;

    /// <summary>The value, which has no translation. Npgsql would take any member of a jsonb column for a JSON property.</summary>
    public static T OnlyInMemory<T>(object? value) => (T)value!;

    /// <summary>The ordinal, or -1 for null.</summary>
    public static int Rank(object? value) => value?.GetType().AsVenum()?.CaseOf(value).Index ?? -1;

    public static bool Is<T>(object? value, bool needsSql) => value is T;

    public static T? As<T>(object? value, bool needsSql) => value is T narrowed ? narrowed : default;

    /// <summary>A cast, of which SQL knows only the members: for another case it has no error to give.</summary>
    public static T Cast<T>(object? value, bool needsSql) => (T)value!;

    public static bool Contains<TItems, T>(TItems items, T item) => items is IEnumerable<T> sequence && sequence.Contains(item);

    public static bool Has<TItems, T>(TItems items, T item, bool needsSql) => Contains(items, item);

    public static bool Overlaps<TLeft, TRight>(TLeft left, TRight right, bool needsSql) =>
        ((IEnumerable<object>)left!).Intersect((IEnumerable<object>)right!).Any();
#pragma warning restore IDE0060

    public static MethodCallExpression Call(string name, Type[] typeArguments, params Expression[] arguments) =>
        Expression.Call(typeof(VenumQuery), name, typeArguments, arguments);

    /// <summary>A call whose type arguments are the types of its arguments.</summary>
    public static MethodCallExpression Wrap(string name, params Expression[] arguments) =>
        Call(name, [.. arguments.Select(argument => argument.Type)], arguments);

    public static Expression Boxed(this Expression value) => value.Type.IsValueType ? Expression.Convert(value, typeof(object)) : value;

    /// <summary>Whether a value is of a type with such a shape, or may be read out of one.</summary>
    public static bool ComesFrom<TShape>(this Expression value)
        where TShape : TypeShape => value.Type.Shape() is TShape || value switch
        {
            MemberExpression { Expression: { } owner } => owner.ComesFrom<TShape>(),
            MethodCallExpression { Object: { } owner } => owner.ComesFrom<TShape>(),
            UnaryExpression cast => cast.Operand.ComesFrom<TShape>(),
            ConditionalExpression choice => choice.IfTrue.ComesFrom<TShape>() || choice.IfFalse.ComesFrom<TShape>(),
            BinaryExpression { NodeType: ExpressionType.Coalesce } choice =>
                choice.Left.ComesFrom<TShape>() || choice.Right.ComesFrom<TShape>(),
            _ => false,
        };

    public static Expression WithoutUpcasts(this Expression node) =>
        node is UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.TypeAs, Method: null } cast
        && cast.Type.IsAssignableFrom(cast.Operand.Type)
            ? cast.Operand.WithoutUpcasts()
            : node;
}
