using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Venum.EntityFrameworkCore;

/// <summary>What is particular to EF Core 11.</summary>
internal static class EfCore
{
    public const int Major = 11;

    /// <summary>NuGet silently gives a net11.0 project this build and EF Core 11, even if its provider is for version 10.</summary>
    public static void RefuseOlder(IDbContextOptionsExtension provider)
    {
        var (assembly, core) = (provider.GetType().Assembly, typeof(DbContext).Assembly.GetName().Name);
        if (Array.Find(assembly.GetReferencedAssemblies(), used => used.Name == core)?.Version is { Major: < Major } older)
        {
            throw new NotSupportedException(
                $"The net11.0 build of Venum.EntityFrameworkCore needs EF Core 11, " +
                $"but {assembly.GetName().Name} is for EF Core {older.Major}. " +
                "Update that provider, or build or pack Venum with -p:VenumNet11=false.");
        }
    }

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
