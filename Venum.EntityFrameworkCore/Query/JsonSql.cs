using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Builds SQL that looks into a stored set or union with the database's JSON functions.</summary>
internal sealed class JsonSql(ISqlExpressionFactory sql, IRelationalTypeMappingSource mappings, Dialect dialect)
{
    public SqlExpression Contains(SqlExpression set, VenumShape venum, int ordinal) =>
        AnyRow(dialect.ArrayItems, set, ValueIsOneOf(venum.Cases, member => member.Index == ordinal, venum.Fallback?.Index == ordinal));

    public SqlExpression Is(SqlExpression value, UnionShape union, Type type) => AnyRow(
        dialect.ObjectMembers,
        value,
        $"key = {Literal(union.TagName)} AND {ValueIsOneOf(union.Cases, member => member.Type.IsAssignableTo(type), type.IsAssignableFrom(union.Fallback?.Type))}");

    /// <summary>The fallback stands for every name that belongs to no other member.</summary>
    private string ValueIsOneOf(IReadOnlyList<CaseShape> members, Func<CaseShape, bool> isWanted, bool wantsFallback)
    {
        var names = string.Join(", ", members.Where(member => isWanted(member) != wantsFallback).SelectMany(member => member.Aliases.Prepend(member.Name)).Select(Literal));
        return names.Length == 0 ? (wantsFallback ? "1 = 1" : "1 = 0") : $"value {(wantsFallback ? "NOT IN" : "IN")} ({names})";
    }

    private string Literal(string text) => mappings.FindMapping(typeof(string))!.GenerateSqlLiteral(text);

    // A translator cannot build a subquery through EF Core's public API. But a built-in function's name is written as it is,
    // so the subquery's text is the name and the column its argument. Names get into that text only as the provider's own literals.
    private SqlExpression AnyRow(string tableFunction, SqlExpression json, string condition)
    {
        json = sql.ApplyDefaultTypeMapping(json);
        if (dialect.JsonType is not null && json is JsonScalarExpression)
        {
            // Inside a document that EF Core maps with ToJson, the value is a string that holds JSON. This takes that string out.
            var wrapped = sql.Function("jsonb_build_array", [json], nullable: true, [false], json.Type, json.TypeMapping);
            json = sql.Function("jsonb_extract_path_text", [wrapped, sql.Constant("0")], nullable: true, [false, false], typeof(string));
        }

        if (dialect.JsonType is { } jsonType && json.TypeMapping?.StoreType != jsonType)
        {
            json = sql.Convert(json, typeof(string), mappings.FindMapping(typeof(string), jsonType));
        }

        var subquery = sql.Function($"SELECT {dialect.Any}({condition}) FROM {tableFunction}", [json], nullable: true, [false], typeof(bool));
        var parenthesised = sql.Function(" ", [subquery], nullable: true, [false], typeof(bool));
        return sql.Coalesce(parenthesised, sql.Constant(false));
    }
}
