using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Venum.EntityFrameworkCore;

/// <summary>What is particular to EF Core 11.</summary>
internal static class EfCore
{
    public const int Major = 11;

    /// <summary>Whether the mapping is that of a whole document, which ToJson maps.</summary>
    public static bool IsDocument(this CoreTypeMapping? mapping) => mapping is StructuralJsonTypeMapping;

    /// <summary>Runs the provider's postprocessor.</summary>
    public static Expression ProcessKeepingCasts(this QueryTranslationPostprocessor provider, Expression query) =>
        KeptCasts.Restore(provider.Process(KeptCasts.Hide(query)));

    /// <summary>The names and indexes that lead to the part of a document which is written.</summary>
    public static object[] JsonSteps(this IColumnModification column)
    {
        Queue<int?> indexes = new(column.JsonPath!.Indices ?? []);
        return [.. column.JsonPath.Segments.Select(step => step.IsArray ? (object)indexes.Dequeue()!.Value : step.PropertyName!)];
    }
}
