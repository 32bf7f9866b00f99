using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Translates the calls of <see cref="VenumQuery"/>, and the methods of Venum's types that have a meaning in SQL.</summary>
internal sealed class MethodTranslator(ISqlExpressionFactory sql, IRelationalTypeMappingSource mappings, IEnumerable<IDatabaseProvider> providers)
    : IMethodCallTranslatorPlugin, IMethodCallTranslator
{
    private readonly JsonSql? _json = Dialect.Of(providers) is { } dialect ? new JsonSql(sql, mappings, dialect) : null;

    public IEnumerable<IMethodCallTranslator> Translators => [this];

    public SqlExpression? Translate(SqlExpression? instance, MethodInfo method, IReadOnlyList<SqlExpression> arguments, IDiagnosticsLogger<DbLoggerCategory.Query> logger)
    {
        if (method.DeclaringType == typeof(VenumQuery))
        {
            return TranslateMarker(method, arguments[0]);
        }

        return (instance?.Type.Shape(), method.Name, arguments) switch
        {
            (VenumShape, nameof(ToString), []) => VenumSql.For(sql, instance)?.Table(typeof(string), mappings, constant => constant.ToString()),
            (SetShape set, "Contains", [var item]) when _json is not null && IsOwnJson(instance!) && VenumSql.For(sql, item) is { } constant =>
                sql.Coalesce(constant.Table(ordinal => _json.Contains(instance!, set.Element, ordinal)), sql.Constant(false)),
            (OptionalShape optional, "Get", []) when mappings.FindMapping(optional.ValueType) is { } mapping =>
                sql.Convert(sql.ApplyDefaultTypeMapping(instance!), optional.ValueType, mapping),
            _ => null,
        };
    }

    // A property that has a converter of the user's may hold any format.
    private static bool IsOwnJson(SqlExpression value) => value.TypeMapping?.Converter is null || value.TypeMapping.Converter.GetType().Assembly == typeof(MethodTranslator).Assembly;

    private SqlExpression? TranslateMarker(MethodInfo method, SqlExpression value) => (method.Name, VenumSql.For(sql, value)) switch
    {
        (nameof(VenumQuery.Current), { } venum) => venum.Current(),
        (nameof(VenumQuery.ByName), { } venum) => venum.ByName(mappings.FindMapping(method.ReturnType)!),
        (nameof(VenumQuery.Rank) or nameof(VenumQuery.SortKey), { } venum) => venum.Rank(),
        (nameof(VenumQuery.Rank), _) when value is SqlConstantExpression { Value: null } => sql.Constant(-1),
        (nameof(VenumQuery.SortKey), _) when value.TypeMapping?.ClrType.Shape() is null => value,
        (nameof(VenumQuery.Is), { } venum) => venum.Is(method.GetGenericArguments()[0]),
        (nameof(VenumQuery.Is), _) when value.Type.Shape() is UnionShape union && IsOwnJson(value) => _json?.Is(value, union, method.GetGenericArguments()[0]),
        _ => null,
    };
}
