using System.Text.Json;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds SQL that looks into a stored set or union with the JSON functions of SQLite or PostgreSQL.</summary>
internal sealed class JsonSql(QuerySql sql)
{
    private ISqlExpressionFactory Factory => sql.Factory;

    private bool IsSqlite => sql.Dialect == Dialect.Sqlite;

    public SqlExpression Contains(SqlExpression set, SqlExpression item) => AnyItem(set, member => new Comparisons(sql).Equal(member, item));

    public SqlExpression Overlaps(SqlExpression left, SqlExpression right) => AnyItem(left, member => Contains(right, member));

    public SqlExpression IsEmpty(SqlExpression set) => sql.WhereNotNull(set, Factory.Not(AnyItem(set, _ => null)));

    public SqlExpression Is(SqlExpression value, Func<CaseShape, bool> isWanted)
    {
        // A value that is declared as a case may have no tag.
        if (CaseData.CasesOf(value, typeof(object)).All(isWanted))
        {
            return Factory.IsNotNull(value);
        }

        var union = (UnionShape)value.TypeMapping!.ClrType.Shape()!;
        var tag = Extract(value, union.TagName, sql.Mapping<string>());
        return sql.Venums.IsOneOf(value, tag, union, isWanted, member => member.Spellings().Select(sql.Constant));
    }

    /// <summary>A result for each group of cases, and NULL for any other case.</summary>
    public SqlExpression ByCase<TKey>(SqlExpression union, ILookup<TKey, CaseShape> groups, Func<TKey, SqlExpression> resultOf) =>
        Factory.Case([.. groups.Select(cases => new CaseWhenClause(Is(union, cases.Contains), resultOf(cases.Key)))], elseResult: null);

    public SqlExpression Member(SqlExpression json, StoredMember member, RelationalTypeMapping mapping)
    {
        var whenMissing = member.WhenMissing;
        if (mapping.ValueMapping() is { } inner)
        {
            whenMissing = whenMissing is null ? null : ((OptionalShape)mapping.ClrType.Shape()!).GetValue(whenMissing);
            mapping = inner;
        }

        var value = Read(json, member.Name, mapping);
        if (whenMissing is null)
        {
            return value;
        }

        // The JSON may also hold null, which is not missing.
        var present = IsSqlite
            ? sql.Function<string>("json_type", json, Path(member.Name))
            : sql.Function<string>("jsonb_extract_path", AsJsonb(json), sql.Constant(member.Name));
        return Factory.Case([new CaseWhenClause(Factory.IsNotNull(present), value)], Factory.Constant(whenMissing, mapping.ClrType, mapping));
    }

    /// <summary>A document holds JSON in a string. SQLite would remember that a text came out of JSON, and put it back as such.</summary>
    public SqlExpression InString(SqlExpression value) => IsSqlite && QuerySql.IsJson(value.TypeMapping)
        ? sql.Function("substr", value.TypeMapping!, value, sql.Constant(1))
        : value;

    private SqlExpression Read(SqlExpression json, string name, RelationalTypeMapping mapping)
    {
        var text = Extract(json, name, sql.Mapping<string>());
        var stored = mapping.Converter?.ProviderClrType ?? mapping.ClrType;
        return stored switch
        {
            _ when Ticks.AreIn(mapping) => Ticks.Parse(sql, text, mapping),
            _ when stored == typeof(string) => Extract(json, name, mapping),
            _ when !IsSqlite || stored == typeof(double) => sql.Cast(text, mapping),
            _ when stored == typeof(Guid) => sql.Function("upper", mapping, text),
            _ when stored == typeof(decimal) => SqliteDecimal(json, name, mapping),
            _ => Extract(json, name, mapping),
        };
    }

    // json_extract would round to a double, while -> gives the digits. Adding zero puts them in the form that EF Core compares.
    private SqlExpression SqliteDecimal(SqlExpression json, string name, RelationalTypeMapping mapping)
    {
        var digits = Factory.Function(schema: null, "->", [json, Path(name)], nullable: true, [false, false], typeof(string), sql.Mapping<string>());
        return sql.Function("ef_add", mapping, sql.Function<string>("NULLIF", digits, sql.Constant("null")), sql.Constant(0m));
    }

    private SqlExpression Extract(SqlExpression json, string name, RelationalTypeMapping mapping) => IsSqlite
        ? sql.Function("json_extract", mapping, json, Path(name))
        : sql.Function("jsonb_extract_path_text", mapping, AsJsonb(json), sql.Constant(name));

    // The name is escaped as the serializer escapes it, so that no character of it is part of the path's syntax.
    private SqlExpression Path(string name) => sql.Constant($"$.\"{JsonEncodedText.Encode(name)}\"");

    private SqlExpression AsJsonb(SqlExpression json) =>
        json is ColumnExpression && json.TypeMapping!.StoreType == Dialects.Jsonb
            ? json
            : sql.Cast(json, sql.Mappings.FindMapping(typeof(string), Dialects.Jsonb)!);

    private SqlExpression AnyItem(SqlExpression set, Func<SqlExpression, SqlExpression?> test)
    {
        // A migration that adds a column fills it with an empty text or object.
        var array = sql.Function<string>("NULLIF", IsSqlite ? set : AsJsonb(set), sql.Constant(IsSqlite ? "" : "{}"));
        var aliases = sql.Context.SqlAliasManager;
        var items = new TableValuedFunctionExpression(aliases.GenerateTableAlias("item"), IsSqlite ? "json_each" : "jsonb_array_elements_text", [array]);

        var venum = ((SetShape)set.TypeMapping!.ClrType.Shape()!).Element.Type;
        var item = new ColumnExpression("value", items.Alias, venum, sql.Mappings.FindMapping(venum), nullable: false);
#pragma warning disable EF1001 // EF Core has no other way to make a subquery. The tests run on its oldest and newest patch.
        return Factory.Exists(new SelectExpression(null, [items], test(item), [], null, [], distinct: false, [], null, null, aliases));
#pragma warning restore EF1001
    }
}
