using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.Unions;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Translates a constant's data, and whether an optional has a value.</summary>
internal sealed class MemberTranslator(ISqlExpressionFactory sql, IRelationalTypeMappingSource mappings) : IMemberTranslatorPlugin, IMemberTranslator
{
    public IEnumerable<IMemberTranslator> Translators => [this];

    public SqlExpression? Translate(SqlExpression? instance, MemberInfo member, Type returnType, IDiagnosticsLogger<DbLoggerCategory.Query> logger)
    {
        if (instance is not null && instance.Type.IsOptional() && member.Name is nameof(Optional<int>.IsSome) or nameof(Optional<int>.IsNone))
        {
            return member.Name == nameof(Optional<int>.IsSome) ? sql.IsNotNull(MaybeNull(instance)) : sql.IsNull(MaybeNull(instance));
        }

        // The values are written into the compiled query, so they must not be able to change.
        Func<object, object?>? read = member switch
        {
            PropertyInfo property when property.SetMethod?.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) != false => property.GetValue,
            FieldInfo { IsInitOnly: true } field => field.GetValue,
            _ => null,
        };
        try
        {
            return read is not null && instance?.Type.AsVenum() is { } venum && member.DeclaringType!.IsAssignableFrom(venum.Type)
                ? VenumSql.For(sql, instance)?.Table(returnType, mappings, read)
                : null;
        }
        catch (TargetInvocationException)
        {
            // Some constant has no such value. A projection can still read it in memory for those that do.
            return null;
        }
    }

    // EF Core takes a parameter that is not null in C# for one that is not NULL in SQL, and would fold the test away.
    private SqlExpression MaybeNull(SqlExpression optional)
    {
        var mapped = sql.ApplyDefaultTypeMapping(optional);
        return optional is ColumnExpression ? optional : sql.Function("NULLIF", [mapped, sql.Fragment("NULL")], nullable: true, [false, false], optional.Type, mapped.TypeMapping);
    }
}
