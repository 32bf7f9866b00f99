using System.Globalization;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds SQL that looks into stored JSON with the JSON functions of SQLite or PostgreSQL.</summary>
internal sealed class JsonSql(QuerySql sql)
{
    private ISqlExpressionFactory Factory => sql.Factory;

    private bool IsSqlite => sql.Dialect == Dialect.Sqlite;

    private RelationalTypeMapping Jsonb => sql.Mappings.FindMapping(typeof(string), Dialects.Jsonb)!;

    public SqlExpression Contains(SqlExpression set, SqlExpression item) =>
        AnyItem(set, member => new Comparisons(sql).Equal(member, item));

    public SqlExpression Overlaps(SqlExpression left, SqlExpression right) => AnyItem(left, member => Contains(right, member));

    public SqlExpression IsEmpty(SqlExpression set) => sql.WhereNotNull(set, Factory.Not(AnyItem(set, _ => null)));

    /// <summary>A set in a document as it is loaded: empty if it is missing, and NULL only if what holds it is.</summary>
    public SqlExpression OrEmpty(SqlExpression set)
    {
        if (sql.Sources.ColumnOf(set) is { PropertyMappings.Count: > 0 })
        {
            return set;
        }

        var mapping = set.TypeMapping!;
        var filled = Factory.Coalesce(set, Factory.Constant(((SetShape)mapping.ClrType.Shape()!).Create([]), mapping.ClrType, mapping));
        return set switch
        {
            JsonScalarExpression { Path: [_] } part => sql.WhereNotNull(part.Json, filled),
            JsonScalarExpression part => sql.WhereNotNull(
                new JsonScalarExpression(part.Json, [.. part.Path.SkipLast(1)], typeof(string), sql.Mapping<string>(), nullable: true),
                filled),
            _ => filled,
        };
    }

    public SqlExpression Text(SqlExpression json, JsonPath path) => Extract(json, path, sql.Mapping<string>());

    /// <summary>The JSON may hold null there, which is not missing.</summary>
    public SqlExpression Has(SqlExpression json, JsonPath path) =>
        Factory.IsNotNull(IsSqlite
            ? sql.Function<string>("json_type", json, Path(path))
            : InPostgres("jsonb_extract_path", json, path, sql.Mapping<string>()));

    public SqlExpression Member(SqlExpression json, JsonPath owner, StoredMember member, RelationalTypeMapping mapping)
    {
        var whenMissing = member.WhenMissing;
        if (mapping.ValueMapping() is { } inner)
        {
            whenMissing = whenMissing is null ? null : ((OptionalShape)mapping.ClrType.Shape()!).GetValue(whenMissing);
            mapping = inner;
        }

        var path = owner.Then(member.Step);
        var value = Read(json, path, mapping);
        return whenMissing is null
            ? value
            : Factory.Case([new CaseWhenClause(Has(json, path), value)], Factory.Constant(whenMissing, mapping.ClrType, mapping));
    }

    /// <summary>A document holds JSON in a string. SQLite would remember that a text came out of JSON, and put it back as such.</summary>
    public SqlExpression InString(SqlExpression value) => IsSqlite && QuerySql.IsJson(value.TypeMapping)
        ? sql.Function("substr", value.TypeMapping!, value, sql.Constant(1))
        : value;

    /// <summary>The JSON that a jsonb value of a document holds in its string.</summary>
    public SqlExpression OutOfString(SqlExpression value, RelationalTypeMapping mapping) =>
        Extract(value, JsonPath.Root, sql.Data.InDocument(mapping));

    private SqlExpression Read(SqlExpression json, JsonPath path, RelationalTypeMapping mapping)
    {
        var stored = mapping.Converter?.ProviderClrType ?? mapping.ClrType;
        return stored switch
        {
            _ when Ticks.AreIn(mapping) => Ticks.Parse(sql, Text(json, path), mapping),

            // Such a union may be a string, which must keep its quotes.
            _ when mapping.ClrType.Shape() is UnionShape { Tagging: Tagging.External } => AsWritten(json, path, mapping),
            _ when mapping.ClrType.AsVenum() is { } venum => WithCurrentName(venum, Text(json, path), Extract(json, path, mapping)),
            _ when stored == typeof(string) => Extract(json, path, mapping),
            _ when !IsSqlite && stored == typeof(DateOnly) => Day(Text(json, path), mapping),
            _ when !IsSqlite || stored == typeof(double) => sql.Cast(Text(json, path), mapping),
            _ when stored == typeof(Guid) => sql.Function("upper", mapping, Text(json, path)),

            // json_extract would round to a double. Adding zero puts the digits in the form that EF Core compares.
            _ when stored == typeof(decimal) =>
                sql.Function("ef_add", mapping, AsWritten(json, path, sql.Mapping<string>()), sql.Constant(0m)),
            _ => Extract(json, path, mapping),
        };
    }

    /// <summary>Npgsql writes the first and the last day as infinities, so the JSON's must become the same.</summary>
    private SqlExpression Day(SqlExpression text, RelationalTypeMapping mapping)
    {
        CaseWhenClause Limit(DateOnly day) =>
            new(sql.Constant(day.ToString("O", CultureInfo.InvariantCulture)), Factory.Constant(day, typeof(DateOnly), mapping));
        return Factory.Case(text, [Limit(DateOnly.MinValue), Limit(DateOnly.MaxValue)], sql.Cast(text, mapping));
    }

    /// <summary>JSON is read in any letter case, and a venum's column is not.</summary>
    private SqlExpression WithCurrentName(VenumShape venum, SqlExpression text, SqlExpression value)
    {
        List<CaseWhenClause> renamed =
        [
            .. venum.Cases.Where(member => member.IsReadByOldName(venum)).Select(member => new CaseWhenClause(
                Factory.Equal(text, sql.Constant(member.Type.Name)),
                Factory.Constant(venum.Constant(member), venum.Type, value.TypeMapping))),
        ];
        return renamed.Count == 0 ? value : Factory.Case(renamed, value);
    }

    /// <summary>The JSON text at a place; NULL for null.</summary>
    private SqlExpression AsWritten(SqlExpression json, JsonPath path, RelationalTypeMapping mapping)
    {
        var text = IsSqlite
            ? Factory.Function(
                schema: null, "->", [json, Path(path)], nullable: true, [false, false], typeof(string), sql.Mapping<string>())
            : sql.Cast(InPostgres("jsonb_extract_path", json, path, Jsonb), sql.Mapping<string>());
        return sql.Function("NULLIF", mapping, text, sql.Constant("null"));
    }

    private SqlExpression Extract(SqlExpression json, JsonPath path, RelationalTypeMapping mapping) =>
        IsSqlite ? sql.Function("json_extract", mapping, json, Path(path)) : InPostgres("jsonb_extract_path_text", json, path, mapping);

    // The functions need at least one step, so the root is taken out of an array of itself.
    private SqlExpression InPostgres(string function, SqlExpression json, JsonPath path, RelationalTypeMapping mapping) =>
        path == JsonPath.Root
        ? sql.Function(function, mapping, sql.Function("jsonb_build_array", Jsonb, AsJsonb(json)), sql.Constant("0"))
        : sql.Function(function, mapping, [AsJsonb(json), .. path.ForPostgres.Select(sql.Constant)]);

    private SqlExpression Path(JsonPath path) => sql.Constant(path.ForSqlite);

    private SqlExpression AsJsonb(SqlExpression json) =>
        json is ColumnExpression && json.TypeMapping!.StoreType == Dialects.Jsonb
            ? json
            : sql.Cast(json, Jsonb);

    private SqlExpression AnyItem(SqlExpression set, Func<SqlExpression, SqlExpression?> test)
    {
        // A migration that adds a column fills it with an empty text or object.
        var array = sql.Function<string>("NULLIF", IsSqlite ? set : AsJsonb(set), sql.Constant(IsSqlite ? "" : "{}"));
        var aliases = sql.Context.SqlAliasManager;
        var items = new TableValuedFunctionExpression(
            aliases.GenerateTableAlias("item"), IsSqlite ? "json_each" : "jsonb_array_elements_text", [array]);

        var venum = ((SetShape)set.TypeMapping!.ClrType.Shape()!).Element;
        ColumnExpression Value(RelationalTypeMapping mapping) => new("value", items.Alias, mapping.ClrType, mapping, nullable: false);
        var item = WithCurrentName(venum, Value(sql.Mapping<string>()), Value(sql.Mappings.FindMapping(venum.Type)!));
#pragma warning disable EF1001 // EF Core has no other way to make a subquery. The tests run on its oldest and newest patch.
        return Factory.Exists(new SelectExpression(null, [items], test(item), [], null, [], distinct: false, [], null, null, aliases));
#pragma warning restore EF1001
    }
}
