using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>Turns what C# does with Venum's types into calls of <see cref="VenumQuery"/>, where EF Core would drop its meaning.</summary>
internal sealed partial class LinqRewriter(QueryCompilationContext context) : ExpressionVisitor
{
    private readonly bool _isRelational = context is RelationalQueryCompilationContext;
    private readonly ClockValues _clock = new(context);
    private bool _needsSql;

    private ConstantExpression NeedsSql => Expression.Constant(_needsSql);

    [return: NotNullIfNotNull(nameof(node))]
    public override Expression? Visit(Expression? node) => node switch
    {
        null => null,
        _ when context.Model.WithOwnType(node) is { } typed => StoredValue(typed, node.Type),
        _ when _isRelational && context.Model.ReadsSetInDocument(node) => VenumQuery.Wrap(nameof(VenumQuery.OrEmpty), base.Visit(node)),
        _ => base.Visit(node),
    };

    private UnaryExpression StoredValue(Expression value, Type type) =>
        _isRelational && value.Type.AsVenum() is not null
            ? Expression.Convert(Expression.Convert(Visit(value), typeof(object)), type)
            : throw Refusal.Of(
                $"EF.Property<{TypeNames.Of(type)}>", value.Type, "the property has that type", "Pass that as the type argument");

    protected override Expression VisitBinary(BinaryExpression node)
    {
        node = _isRelational ? _clock.Rewrite(node) : node;
        var (left, right) = (node.Left.WithoutUpcasts(), node.Right.WithoutUpcasts());
        if (node.Type == typeof(bool)
            && node.Left.Type == typeof(object)
            && (IsOptionalAndNull(left, right) || IsOptionalAndNull(right, left)))
        {
            // Generic code asks this, and none is no null.
            return Expression.Constant(node.NodeType == ExpressionType.NotEqual);
        }

        if (node.Method is not { } method || (left.Type.Shape() ?? right.Type.Shape()) is not { } shape || IsEquality(method))
        {
            return base.VisitBinary(node);
        }

        if (method.DeclaringType == typeof(string))
        {
            return Expression.Add(
                Text(left), Text(right), typeof(string).GetMethod(nameof(string.Concat), [typeof(object), typeof(object)]));
        }

        // EF Core would apply SQL's operator of the same name, whatever the method does.
        return IsOfVenumBase(method)
            ? Expression.MakeBinary(node.NodeType, Rank(left), Rank(right))
            : node.Update(
                OnlyInMemory(node.Left, node.Left.Type, $"The operator {node.NodeType}", shape.Type), node.Conversion, Visit(node.Right));
    }

    protected override Expression VisitTypeBinary(TypeBinaryExpression node) =>
        node.Expression.WithoutUpcasts() is var value && HasCases(value)
            ? Narrow(nameof(VenumQuery.Is), value, node.TypeOperand)
            : base.VisitTypeBinary(node);

    protected override Expression VisitUnary(UnaryExpression node)
    {
        var operand = node.Operand.WithoutUpcasts();
        if (node.Method is { } method && operand.Type.Shape() is not null && !IsWrapping(node))
        {
            // A venum's operator becomes a table, as its properties do.
            return operand.Type.AsVenum() is not null && method.ReturnType == node.Type
                ? Expression.Call(method, Visit(node.Operand))
                : node.Update(OnlyInMemory(node.Operand, node.Operand.Type, $"The operator {method.Name}", operand.Type));
        }

        // EF Core has removed the test for null that guarded this property.
        if (node.Type == typeof(bool?)
            && operand is MemberExpression { Expression: { } union } test
            && GeneratedMembers.CaseTestedBy(test.Member) is not null)
        {
            var isNull = Expression.Equal(Visit(union.WithoutUpcasts()), Expression.Constant(null, union.WithoutUpcasts().Type));
            return Expression.Condition(isNull, Expression.Constant(null, node.Type), node.Update(Visit(operand)));
        }

        if (!IsDowncast(node))
        {
            return base.VisitUnary(node);
        }

        return Narrow(
            node.NodeType == ExpressionType.TypeAs ? nameof(VenumQuery.As) : nameof(VenumQuery.Cast), operand, node.Type, isWhole: true);
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        if (node.Expression is not { } instance || Nullable.GetUnderlyingType(instance.Type) is not null)
        {
            return base.VisitMember(node);
        }

        if (GeneratedMembers.CaseTestedBy(node.Member) is { } tested)
        {
            return Visit(Expression.TypeIs(instance, tested));
        }

        var value = instance is UnaryExpression cast && IsDowncast(cast) ? cast.Operand.WithoutUpcasts() : instance.WithoutUpcasts();
        if (value.Type.IsStoredAsJson() || (value != instance && HasCases(value)))
        {
            var throws = instance.NodeType == ExpressionType.Convert;
            return node.Update(Narrow(throws ? nameof(VenumQuery.Cast) : nameof(VenumQuery.As), value, instance.Type));
        }

        return value.Type.IsOptional() && node.Member.Name is not ("IsSome" or "IsNone")
            ? node.Update(OnlyInMemory(value, instance.Type, node.Member.Name, value.Type))
            : base.VisitMember(node);
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        Expression[] operands = [.. node.Arguments.Prepend(node.Object).OfType<Expression>().Select(VenumQuery.WithoutUpcasts)];
        var name = node.Method.Name;
        return (name, operands) switch
        {
            (nameof(Equals), [var left, var right]) when left.Type.Shape() is { } shape && shape == right.Type.Shape() =>
                AreEqual(left, right),
            (nameof(IComparable.CompareTo), [var left, var right]) when left.Type.AsVenum() is { } venum && venum == right.Type.AsVenum() =>
                Expression.Call(Rank(left), nameof(int.CompareTo), null, Rank(right)),
            (nameof(Enumerable.Contains), [var source, var item]) when RewriteContains(source, item) is { } contains => contains,
            (nameof(VenumQuery.OnlyInMemory), [var items]) when node.Method.DeclaringType == typeof(VenumQuery) =>
                OnlyInMemory(items, node.Type, "Counting or listing items", items.Type),
            (nameof(VenumQuery.Whole), [var value]) when node.Method.DeclaringType == typeof(VenumQuery) => Visit(value),
            (nameof(string.Join), [_, var items])
                when !_needsSql && items is not MethodCallExpression { Method.Name: not "Property" } && HoldsVenums(items.Type) =>
                node.Update(
                    null, [Visit(node.Arguments[0]), OnlyInMemory(items, node.Method.GetParameters()[1].ParameterType, name, items.Type)]),
            ("Overlaps", [var left, var right]) when left.Type.Shape() is SetShape set => Overlaps(set, left, right),
            _ when IsOperator(node.Method) => VisitOperator(node),
            _ when IsDatabaseFunction(node.Method) => node.Update(Visit(node.Object), node.Arguments.Select(Stored)),
            _ when node.Object?.WithoutUpcasts() is { } json
                && json.Type.IsStoredAsJson()
                && Nullable.GetUnderlyingType(json.Type) is null =>
                node.Update(OnlyInMemory(json, node.Object.Type, name, json.Type), Visit(node.Arguments)),

            // SQL's functions format, round and change letter case in ways of their own.
            _ when Array.Exists(operands, IsCaseData)
                && (!_needsSql || name == nameof(ToString))
                && node.Method.DeclaringType != typeof(VenumQuery) =>
                node.Update(
                    node.Object is null ? null : InMemoryIfCaseData(node.Object, name),
                    node.Arguments.Select(argument => InMemoryIfCaseData(argument, name))),
            _ => base.VisitMethodCall(node),
        };
    }

    private static bool HoldsVenums(Type list) =>
        (list.GetElementType() ?? list.GenericTypeArguments.FirstOrDefault())?.VenumInside() is not null;

    private static bool IsCaseData(Expression value) => value.Type.Shape() is null && IsInsideUnion(value);

    private static bool IsInsideUnion(Expression value) =>
        value is MemberExpression { Expression: { } owner } && (owner.WithoutUpcasts().Type.Shape() is UnionShape || IsInsideUnion(owner));

    private static bool HasCases(Expression value) => value.Type.Shape() is VenumShape or UnionShape;

    private static bool IsOptionalAndNull(Expression optional, Expression other) =>
        other is ConstantExpression { Value: null } && TypeShape.Of(optional.Type) is OptionalShape;

    private static bool IsEquality(MethodInfo method) =>
        method.Name is "op_Equality" or "op_Inequality"
            && method.GetParameters() is [var left, var right]
            && left.ParameterType == right.ParameterType;

    private static bool IsOfVenumBase(MethodInfo method) =>
        method.DeclaringType is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(Venum<>);

    private static bool IsWrapping(UnaryExpression node) =>
        node.Type.IsOptional() && node.Method?.DeclaringType == node.Type.WithoutNullable();

    // A cast through object to a plain type is EF Core's idiom for the stored value.
    private static bool IsDowncast(UnaryExpression node) =>
        node is { NodeType: ExpressionType.Convert or ExpressionType.TypeAs, Method: null }
        && node.Operand.WithoutUpcasts() is var operand
        && HasCases(operand)
        && !node.Type.IsAssignableFrom(operand.Type)
        && (node.Type.IsInterface || node.Type.Shape() is not null || node.NodeType == ExpressionType.TypeAs);

    private MethodCallExpression Narrow(string marker, Expression value, Type type, bool isWhole = false) =>
        marker == nameof(VenumQuery.Cast) && isWhole
        ? OnlyInMemory(value, type, "A cast", value.Type)
        : VenumQuery.Call(marker, [type], Visit(value).Boxed(), NeedsSql);

    private MethodCallExpression OnlyInMemory(Expression value, Type type, string operation, Type subject) => _needsSql
        ? throw Refusal.OfStoredForm(operation, subject)
        : VenumQuery.Call(nameof(VenumQuery.OnlyInMemory), [type], Visit(value).Boxed());

    private Expression InMemoryIfCaseData(Expression operand, string operation) =>
        IsCaseData(operand.WithoutUpcasts()) && _isRelational
            ? OnlyInMemory(operand, operand.Type, operation, operand.Type)
            : Visit(operand);

    private MethodCallExpression Rank(Expression value) => VenumQuery.Call(nameof(VenumQuery.Rank), [], Visit(value));

    // EF Core takes values of two types for unequal, and a constant may have its own.
    private BinaryExpression AreEqual(Expression left, Expression right) => Expression.Equal(
        Expression.Convert(Visit(left), typeof(object)),
        Expression.Convert(Visit(right), typeof(object)),
        liftToNull: false,
        typeof(object).GetMethod(nameof(Equals), [typeof(object), typeof(object)]));

    private Expression Text(Expression value) =>
        (value.Type.Shape() is null ? Visit(value) : Visit(Expression.Call(value, nameof(ToString), null))).Boxed();

    private bool IsDatabaseFunction(MethodInfo method) =>
        _isRelational
        && (method.GetParameters().FirstOrDefault()?.ParameterType == typeof(DbFunctions)
            || context.Model.FindDbFunction(method) is not null);

    private Expression Stored(Expression argument)
    {
        var value = argument.WithoutUpcasts();
        if (value.Type.Shape() is null)
        {
            return Visit(argument);
        }

        var stored = VenumQuery.Wrap(nameof(VenumQuery.Stored), Visit(value));
        return stored.Type == argument.Type ? stored : Expression.Convert(stored, argument.Type);
    }
}
