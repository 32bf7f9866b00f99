using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Linq;
using Venum.EntityFrameworkCore.Query.Sql;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>Translates the calls of <see cref="VenumQuery"/>, and the methods of Venum's types that have a meaning in SQL.</summary>
internal sealed class MethodTranslator(ISqlExpressionFactory factory, IRelationalTypeMappingSource mappings, CaseData data)
    : IMethodCallTranslatorPlugin, IMethodCallTranslator
{
    /// <summary>The operation that gives a value if it is of the result's type, and else NULL.</summary>
    public const string Narrowing = "As";

    public IEnumerable<IMethodCallTranslator> Translators => [this];

    private RelationalTypeMapping Bool => mappings.FindMapping(typeof(bool))!;

    public SqlExpression? Translate(
        SqlExpression? instance,
        MethodInfo method,
        IReadOnlyList<SqlExpression> arguments,
        IDiagnosticsLogger<DbLoggerCategory.Query> logger)
    {
        if (method.DeclaringType == typeof(VenumQuery))
        {
            return TranslateMarker(method, arguments);
        }

        return (instance?.Type.Shape(), method.Name, arguments) switch
        {
            _ when Ticks.AreIn(instance?.TypeMapping) && method.Name is not (nameof(Equals) or nameof(IComparable.CompareTo)) =>
                throw Refusal.OfStoredForm(method.Name, instance!.Type),
            (VenumShape, nameof(ToString), []) =>
                ConstantTable.Of(Mapped(instance!), method, typeof(string), constant => constant.ToString(), mappings),
            (null, _, [var operand]) when method is { IsStatic: true, IsSpecialName: true } && operand.Type.AsVenum() is not null =>
                ConstantTable.Of(Mapped(operand), method, method.ReturnType, constant => method.Invoke(null, [constant]), mappings),
            (OptionalShape optional, "Get", []) when Mapped(instance!) is var value && value.TypeMapping.ValueMapping() is { } mapping =>
                new PendingSql("Get", [value], mapping, (_, operands) => operands[0], optional.ValueType),
            _ => null,
        };
    }

    private SqlExpression Mapped(SqlExpression value) => factory.ApplyDefaultTypeMapping(value);

    private SqlExpression? TranslateMarker(MethodInfo method, IReadOnlyList<SqlExpression> arguments)
    {
        var value = Mapped(arguments[0]);
        var needsSql = arguments is [_, .., SqlConstantExpression { Value: true }];
        var translated = method.Name switch
        {
            nameof(VenumQuery.Current) => Current(arguments[0], method.ReturnType),
            nameof(VenumQuery.Stored) =>
                new PendingSql("Stored", [value], value.TypeMapping!, (sql, operands) => sql.ForUsersFunction(operands[0]), value.Type),
            nameof(VenumQuery.OrEmpty) => OrEmpty(value),
            nameof(VenumQuery.Into) => Into(arguments[0], arguments[1]),
            nameof(VenumQuery.Rank) => Rank(value),
            nameof(VenumQuery.Is) => Is(value, method.GetGenericArguments()[0]),
            nameof(VenumQuery.As) or nameof(VenumQuery.Cast) => As(value, method.ReturnType, needsSql),
            nameof(VenumQuery.Has) => Has(arguments[0], Mapped(arguments[1])),
            nameof(VenumQuery.Overlaps) => Overlaps(value, Mapped(arguments[1])),
            _ => null,
        };
        return translated is null && needsSql ? throw data.Closed(value) : translated;
    }

    // The items of a local list have no mapping yet. With one, EF Core need not infer it from uses that may disagree.
    private SqlExpression Current(SqlExpression value, Type type)
    {
        var isMapped = value.TypeMapping?.ClrType.VenumInside() is not null;
        var mapping = isMapped ? value.TypeMapping! : mappings.FindMapping(type)!;
        return value switch
        {
            ColumnExpression when isMapped && !mapping.HasSpellings() => value,

            // Npgsql gives the items of a list in a document as text, and expects no more than a cast of that.
            ColumnExpression { TypeMapping: not null } when !isMapped => factory.Convert(value, type, mapping),
            _ => new PendingSql(
                "Current", [factory.ApplyTypeMapping(value, mapping)], mapping, (sql, operands) => sql.Current(operands[0]), type),
        };
    }

    private SqlExpression OrEmpty(SqlExpression set) => data.CanLookInto(set)
        ? new PendingSql("OrEmpty", [set], data.InDocument(set.TypeMapping!), (sql, operands) => sql.Json.OrEmpty(operands[0]), set.Type)
        : set;

    // A column's setter is in the finished tree. That of a property in a document is only a path there.
    private SqlExpression Into(SqlExpression value, SqlExpression target)
    {
        if (target is ColumnExpression || target.TypeMapping is not { } mapping)
        {
            return value;
        }

        Conversions.Check([value, target]);
        mapping = data.InDocument(mapping);
        var typed = factory.ApplyTypeMapping(value, mapping);
        return typed switch
        {
            // PostgreSQL must know the type, and Npgsql would take the document's.
            SqlParameterExpression or SqlConstantExpression { Value: not null } when data.Dialect == Dialect.Postgres =>
                factory.Convert(typed, typed.Type, mapping),
            SqlConstantExpression or SqlParameterExpression => typed,
            _ => new PendingSql(
                "Into", [typed], mapping, (sql, operands) => Stored(sql, sql.Assignable(operands[0], mapping)), target.Type),
        };

        // EF Core may yet reduce the value to a constant.
        static SqlExpression Stored(QuerySql sql, SqlExpression value) =>
            sql.Dialect == Dialect.Postgres ? sql.Cast(value, value.TypeMapping!) : sql.Json.InString(value);
    }

    private SqlExpression? Rank(SqlExpression value) => value switch
    {
        SqlConstantExpression constant => Mapped(factory.Constant(VenumQuery.Rank(constant.Value))),
        _ when VenumStorage.Of(value.TypeMapping) is null => null,
        _ => new PendingSql("Rank", [value], mappings.FindMapping(typeof(int))!, (sql, operands) => sql.Venums.Rank(operands[0])),
    };

    private PendingSql? Is(SqlExpression value, Type type) =>
        CanLookAt(value) ? new PendingSql(("Is", type), [value], Bool, (sql, operands) => sql.Is(operands[0], type)) : null;

    private PendingSql? As(SqlExpression value, Type type, bool needsSql)
    {
        if (!CanLookAt(value))
        {
            return null;
        }

        var mapping = data.InDocument(value.TypeMapping!);
        return new PendingSql(Narrowing, [value], mapping, (sql, operands) => sql.As(operands[0], type), type) { NeedsSql = needsSql };
    }

    private bool CanLookAt(SqlExpression value) => VenumStorage.Of(value.TypeMapping) is not null || data.CanLookInto(value);

    private SqlExpression? Has(SqlExpression items, SqlExpression item)
    {
        if (VenumStorage.Of(item.TypeMapping) is not { Venum: var venum })
        {
            return null;
        }

        // A local collection becomes an ordinary list of values, which any database can match against an index.
        return items switch
        {
            SqlConstantExpression { Value: IEnumerable<object> constants } =>
                factory.In(item, [.. constants.Select(constant => factory.Constant(constant, venum.Type))]),
            SqlParameterExpression local => factory.In(item, QuerySql.Retyped(local, venum.Type.MakeArrayType(), mapping: null)),
            _ when data.CanLookInto(items) =>
                new PendingSql("Contains", [items, item], Bool, (sql, operands) => sql.Json.Contains(operands[0], operands[1])),
            _ => null,
        };
    }

    private PendingSql? Overlaps(SqlExpression left, SqlExpression right) => data.CanLookInto(left) && data.CanLookInto(right)
        ? new PendingSql("Overlaps", [left, right], Bool, (sql, operands) => sql.Json.Overlaps(operands[0], operands[1]))
        : null;
}
