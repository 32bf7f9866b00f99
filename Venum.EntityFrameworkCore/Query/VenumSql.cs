using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Builds SQL over a stored venum, whether it holds names or keys.</summary>
internal sealed class VenumSql(ISqlExpressionFactory sql, SqlExpression operand, VenumShape venum)
{
    private readonly SqlExpression _operand = sql.ApplyDefaultTypeMapping(operand);

    private IEnumerable<int> Ordinals => Enumerable.Range(0, venum.Cases.Count);

    /// <summary>Null if the expression is no venum.</summary>
    public static VenumSql? For(ISqlExpressionFactory sql, SqlExpression? operand) =>
        operand is not null && (operand.TypeMapping?.ClrType ?? operand.Type).AsVenum() is { } venum ? new VenumSql(sql, operand, venum) : null;

    /// <summary>A CASE with a result for each constant. It is NULL for NULL, and for an unknown name where there is no fallback.</summary>
    public SqlExpression Table(Func<int, SqlExpression> resultOf)
    {
        var clauses = Ordinals.SelectMany(ordinal => Stored(ordinal).Select(stored => new CaseWhenClause(stored, resultOf(ordinal)))).ToList();
        return venum.Fallback is null
            ? sql.Case(_operand, clauses, elseResult: null)
            : sql.Case([new CaseWhenClause(sql.IsNotNull(_operand), sql.Case(_operand, clauses, resultOf(venum.Fallback.Index)))], elseResult: null);
    }

    /// <summary>A table of what a function gives for each constant, or null if the database has no type for that.</summary>
    public SqlExpression? Table(Type type, IRelationalTypeMappingSource mappings, Func<object, object?> valueOf) =>
        mappings.FindMapping(type) is { } mapping ? Table(ordinal => sql.Constant(valueOf(venum.GetConstant(ordinal)), type, mapping)) : null;

    public SqlExpression Rank() => sql.Coalesce(Table(ordinal => sql.ApplyDefaultTypeMapping(sql.Constant(ordinal))), sql.Constant(-1));

    public SqlExpression Current()
    {
        // Constants, parameters and the results of a CASE have been through the converter, or through here.
        if (_operand is CaseExpression or SqlConstantExpression or SqlParameterExpression)
        {
            return operand;
        }

        if (venum.Fallback is not null)
        {
            return Table(Constant);
        }

        var renames = Ordinals.SelectMany(ordinal => Stored(ordinal).Skip(1).Select(alias => new CaseWhenClause(alias, Constant(ordinal)))).ToList();
        return renames.Count == 0 ? _operand : sql.Case(_operand, renames, _operand);
    }

    public SqlExpression ByName(RelationalTypeMapping names)
    {
        if (_operand.TypeMapping?.Converter is null or INameConverter)
        {
            return Current();
        }

        // An unknown key stays, as text, so that reading it is still an error.
        var named = Table(ordinal => sql.Constant(venum.GetConstant(ordinal), venum.Type, names));
        return sql.Coalesce(named, sql.Convert(_operand, venum.Type, names), names);
    }

    public SqlExpression Is(Type type)
    {
        var matches = Ordinals.ToLookup(ordinal => type.IsInstanceOfType(venum.GetConstant(ordinal)));
        return type.IsAssignableFrom(venum.Fallback?.Type)
            ? sql.AndAlso(sql.IsNotNull(_operand), sql.Not(sql.In(_operand, [.. matches[false].SelectMany(Stored)])))
            : sql.In(_operand, [.. matches[true].SelectMany(Stored)]);
    }

    private SqlExpression Constant(int ordinal) => sql.Constant(venum.GetConstant(ordinal), venum.Type, _operand.TypeMapping);

    /// <summary>Everything that the column may hold for a constant, the current form first.</summary>
    private IEnumerable<SqlExpression> Stored(int ordinal)
    {
        var aliases = _operand.TypeMapping?.Converter is INameConverter ? venum.Cases[ordinal].Aliases : [];
        return aliases.Select(alias => sql.ApplyDefaultTypeMapping(sql.Constant(alias))).Prepend(Constant(ordinal));
    }
}
