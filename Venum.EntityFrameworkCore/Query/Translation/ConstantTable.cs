using System.Reflection;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>Translates a member of a venum as a table of what it gives for each constant.</summary>
internal static class ConstantTable
{
    /// <summary>
    /// Null if the database has no type for the results, or some constant has none. A projection then reads the member in memory.
    /// </summary>
    public static PendingSql? Of(
        SqlExpression value, MemberInfo member, Type type, Func<object, object?> read, IRelationalTypeMappingSource mappings)
    {
        if (VenumStorage.Of(value.TypeMapping) is not { Venum: var venum } || mappings.FindMapping(type) is not { } mapping)
        {
            return null;
        }

        // After a cast, only some constants have the member.
        var constants = venum.Cases.Select(venum.Constant);
        try
        {
            object?[] results = [.. constants.Select(constant => value.Type.IsInstanceOfType(constant) ? read(constant) : null)];
            return new PendingSql(member, [value], mapping, (sql, operands) => sql.Venums.Table(operands[0], results, mapping), type);
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }
}
