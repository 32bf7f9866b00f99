using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Translation;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>
/// Keeps plain data that Venum reads away from a column that stores the same type in another way, such as an enum as text.
/// EF Core would let the two meet as they are stored.
/// </summary>
internal static class Conversions
{
    public static bool AreApart(CoreTypeMapping? left, CoreTypeMapping? right) =>
        left is not null && right is not null && left.ClrType == right.ClrType && left.Converter?.GetType() != right.Converter?.GetType();

    /// <summary>Takes values that are compared or assigned, or that are results of one choice, before their SQL is built.</summary>
    public static void Check(IEnumerable<SqlExpression> values)
    {
        var stored = values.SelectMany(Choices.LeavesOf)
            .Where(value => value is not (SqlConstantExpression or SqlParameterExpression) && !QuerySql.IsGuarded(value.TypeMapping))
            .ToList();
        if (stored.Find(value => value is PendingSql) is { } data && stored.Exists(other => AreApart(data.TypeMapping, other.TypeMapping)))
        {
            throw QuerySql.Mismatch(data.Type);
        }
    }
}
