using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Translation;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds SQL that finds the tag and the content of a stored union.</summary>
internal sealed class UnionSql(QuerySql sql)
{
    private ISqlExpressionFactory Factory => sql.Factory;

    public SqlExpression Is(SqlExpression value, Func<CaseShape, bool> isWanted)
    {
        // A value that is declared as a case may have no tag.
        if (CaseData.CasesOf(value, typeof(object)).All(isWanted))
        {
            return Factory.IsNotNull(value);
        }

        var union = ShapeOf(value);
        return sql.Venums.IsOneOf(value, Tag(value, union), union, isWanted, member => member.Tags(union).Select(sql.Constant));
    }

    /// <summary>A result for each group of cases, and NULL for any other case.</summary>
    public SqlExpression ByCase<TKey>(SqlExpression union, ILookup<TKey, CaseShape> groups, Func<TKey, SqlExpression> resultOf) =>
        Factory.Case([.. groups.Select(cases => new CaseWhenClause(Is(union, cases.Contains), resultOf(cases.Key)))], elseResult: null);

    /// <summary>A member of the cases that have it at one place in their content.</summary>
    public SqlExpression Member(SqlExpression value, IEnumerable<CaseShape> cases, StoredMember member, RelationalTypeMapping mapping)
    {
        var union = ShapeOf(value);
        SqlExpression In(string? content) => sql.Json.Member(value, JsonPath.Root.Then(content), member, mapping);
        if (union.Tagging != Tagging.External)
        {
            return In(union.Tagging == Tagging.Adjacent ? union.ContentName : null);
        }

        var keys = cases.SelectMany(leaf => leaf.Tags(union)).ToList();
        return keys is [var only] ? In(only) : Factory.Case([.. keys.Skip(1).Select(key => WhenKey(value, key, In(key)))], In(keys[0]));
    }

    private static UnionShape ShapeOf(SqlExpression value) => (UnionShape)value.TypeMapping!.ClrType.Shape()!;

    private CaseWhenClause WhenKey(SqlExpression value, string key, SqlExpression result) =>
        new(sql.Json.Has(value, JsonPath.Root.Then(key)), result);

    /// <summary>The tag as text. An external one that is unknown is some text that names no case.</summary>
    private SqlExpression Tag(SqlExpression value, UnionShape union)
    {
        if (union.Tagging == Tagging.External)
        {
            var keys = union.Cases.SelectMany(member => member.Tags(union));
            return Factory.Case([.. keys.Select(key => WhenKey(value, key, sql.Constant(key)))], sql.Json.Text(value, JsonPath.Root));
        }

        var tag = sql.Json.Text(value, JsonPath.Root.Then(union.TagName));
        if (union.HasNumbers)
        {
            tag = sql.Cast(tag, sql.Mapping<string>());
        }

        return union.WhenTagMissing is { } implied
            ? sql.WhereNotNull(value, Factory.Coalesce(tag, sql.Constant(implied.Tags(union).First())))
            : tag;
    }
}
