using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Builds SQL over a stored venum, whether it holds names or keys.</summary>
internal sealed class VenumSql(QuerySql sql)
{
    private ISqlExpressionFactory Factory => sql.Factory;

    /// <summary>A CASE with a result for each ordinal. It is NULL for NULL.</summary>
    public SqlExpression Table(SqlExpression value, IReadOnlyList<object?> results, RelationalTypeMapping mapping)
    {
        var storage = FormOf(value);
        if (mapping.ClrType.VenumInside() != storage.Venum || storage.Venum.Fallback is not null)
        {
            return Table(value, member => Constant(results[member.Index], mapping));
        }

        // An unknown name stays, so that reading the result is still an error, and writing it back loses nothing.
        return Table(value, member => Constant(Plain(results[member.Index]), storage.Mapping), whenUnknown: value);
    }

    /// <summary>The value in another form. It is NULL for an unknown name where there is no fallback.</summary>
    public SqlExpression In(SqlExpression value, VenumStorage target) =>
        sql.Restate(value, target.Mapping) ?? Table(value, member => Constant(member, target));

    /// <summary>Null if the value is not of this venum.</summary>
    public SqlExpression? ByName(SqlExpression value, VenumShape venum)
    {
        var names = VenumStorage.Of(sql.Mappings.FindMapping(venum.Type))!;
        if (sql.Restate(value, names.Mapping) is { } restated)
        {
            return restated;
        }

        // An unknown key stays, as text, so that reading it is still an error.
        return VenumStorage.Of(value.TypeMapping)?.Venum == venum
            ? sql.Sources.MarkCurrent(Table(value, member => Constant(member, names), sql.Cast(value, names.Mapping)))
            : null;
    }

    public SqlExpression Rank(SqlExpression value) =>
        Factory.Coalesce(Table(value, member => sql.Constant(member.Index)), sql.Constant(-1));

    public SqlExpression Current(SqlExpression value)
    {
        if (sql.Sources.IsCurrent(value))
        {
            return value;
        }

        var storage = FormOf(value);
        if (storage.Venum.Fallback is not null)
        {
            return Table(value, member => Constant(member, storage));
        }

        var renames =
            from member in storage.Venum.Cases
            from alias in Stored(member, storage).Skip(1)
            select new CaseWhenClause(alias, Constant(member, storage));
        return sql.Sources.MarkCurrent(Factory.Case(value, [.. renames], value));
    }

    /// <summary>Tests the stored value against all spellings, which an index can serve.</summary>
    public SqlExpression Is(SqlExpression value, Func<CaseShape, bool> isWanted)
    {
        var storage = FormOf(value);
        return IsOneOf(value, value, storage.Venum, isWanted, member => Stored(member, storage));
    }

    /// <summary>The fallback stands for every name that belongs to no other member.</summary>
    public SqlExpression IsOneOf(
        SqlExpression owner,
        SqlExpression name,
        ChoiceShape choice,
        Func<CaseShape, bool> isWanted,
        Func<CaseShape, IEnumerable<SqlExpression>> spellings)
    {
        var wantsFallback = choice.Fallback is { } fallback && isWanted(fallback);
        List<SqlExpression> listed = [.. choice.Cases.Where(member => isWanted(member) != wantsFallback).SelectMany(spellings)];
        var isListed = listed.Count == 0 ? sql.Constant(false) : Factory.In(name, listed);
        return wantsFallback ? Factory.AndAlso(Factory.IsNotNull(owner), Factory.Not(isListed)) : isListed;
    }

    /// <summary>The same test for a constant that is known only when the query runs.</summary>
    public SqlExpression Is(SqlExpression value, SqlParameterExpression wanted)
    {
        var storage = FormOf(value);
        var venum = storage.Venum;
        var aliases = Enumerable.Range(0, venum.Cases.Max(member => storage.AliasesOf(member).Count)).Select(index =>
            sql.Derive(wanted, $"alias{index}", Text(storage), constant =>
                venum.CaseOf(constant) is var member && index < member.Aliases.Count ? member.Aliases[index] : member.Name));
        var isSpelling = Factory.In(value, [wanted.ApplyTypeMapping(storage.Mapping), .. aliases]);
        return OrUnknown(isSpelling, value, wanted, "fallback", constant => [constant]);
    }

    /// <summary>The same test for a list or a set of constants.</summary>
    public SqlExpression IsIn(SqlExpression value, SqlParameterExpression wanted)
    {
        var storage = FormOf(value);
        static IEnumerable<object?> Items(object list) => (IEnumerable<object?>)list;
        if (!storage.HoldsNames)
        {
            return OrUnknown(Factory.In(value, wanted.ApplyTypeMapping(null)), value, wanted, "has_fallback", Items);
        }

        string?[] Spellings(object list) => [.. Items(list).SelectMany(constant => SpellingsOf(constant, storage.Venum))];
        var names = sql.Mappings.FindMapping(typeof(string[]), sql.Context.Model, Text(storage))!;
        var isSpelling = Factory.In(sql.Remap(value, Text(storage)), sql.Derive(wanted, "spellings", names, Spellings));
        return OrUnknown(isSpelling, value, wanted, "has_fallback", Items);
    }

    // EF Core drops a branch for a parameter that is null before it writes the SQL. So only the fallback itself needs a scan.
    private SqlExpression OrUnknown(
        SqlExpression isSpelling,
        SqlExpression value,
        SqlParameterExpression wanted,
        string name,
        Func<object, IEnumerable<object?>> itemsOf)
    {
        var venum = FormOf(value).Venum;
        if (venum.Fallback is not { } fallback)
        {
            return isSpelling;
        }

        var constant = venum.Constant(fallback);
        var ifFallback = sql.Derive(wanted, name, sql.Mapping<bool>(), given => itemsOf(given).Contains(constant) ? true : null);
        return Factory.OrElse(isSpelling, Factory.AndAlso(Factory.IsNotNull(ifFallback), Is(value, member => member == fallback)));
    }

    private static string?[] SpellingsOf(object? constant, VenumShape venum) =>
        constant is null ? [null] : [.. venum.CaseOf(constant).Spellings];

    private static VenumStorage FormOf(SqlExpression value) => VenumStorage.Of(value.TypeMapping)!;

    private static object? Plain(object? result) =>
        result?.GetType().Shape() is OptionalShape optional ? optional.GetValue(result) : result;

    private SqlExpression Table(SqlExpression value, Func<CaseShape, SqlExpression> resultOf, SqlExpression? whenUnknown = null)
    {
        var storage = FormOf(value);
        var clauses =
            from member in storage.Venum.Cases
            from stored in Stored(member, storage)
            select new CaseWhenClause(stored, resultOf(member));
        return storage.Venum.Fallback is { } fallback
            ? sql.WhereNotNull(value, Factory.Case(value, [.. clauses], resultOf(fallback)))
            : Factory.Case(value, [.. clauses], whenUnknown);
    }

    private SqlExpression Constant(object? result, RelationalTypeMapping mapping) => mapping.ValueMapping() is { } inner
        ? Constant(Plain(result), inner)
        : Factory.Constant(result, mapping.ClrType, mapping);

    private SqlExpression Constant(CaseShape member, VenumStorage storage) => Constant(storage.Venum.Constant(member), storage.Mapping);

    private RelationalTypeMapping Text(VenumStorage storage) =>
        storage.Mapping is UntypedText ? new UntypedText(storage.Mapping.StoreType)
        : sql.Mappings.FindMapping(typeof(string), storage.Mapping.StoreType) ?? sql.Mapping<string>();

    /// <summary>Everything that the column may hold for a constant, the current form first.</summary>
    private IEnumerable<SqlExpression> Stored(CaseShape member, VenumStorage storage) =>
        storage.AliasesOf(member).Select(alias => Constant(alias, Text(storage))).Prepend(Constant(member, storage));
}
