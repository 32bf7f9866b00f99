using System.Globalization;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Venum.EntityFrameworkCore;

/// <summary>What is particular to EF Core 10.</summary>
internal static class EfCore
{
    public const int Major = 10;

    /// <summary>Whether the mapping is that of a whole document, which ToJson maps.</summary>
    public static bool IsDocument(this CoreTypeMapping? mapping) => mapping is JsonTypeMapping;

    /// <summary>Runs the provider's postprocessor, which drops no cast.</summary>
    public static Expression ProcessKeepingCasts(this QueryTranslationPostprocessor provider, Expression query) => provider.Process(query);

    /// <summary>The names and indexes that lead to the written part of a document, from a text such as $.Lines[2].Status.</summary>
    public static object[] JsonSteps(this IColumnModification column) =>
        [.. column.JsonPath!.Replace("[", ".[", StringComparison.Ordinal).Split('.').Skip(1).Select(Step)];

    private static object Step(string text) => text is ['[', .. var index, ']'] ? int.Parse(index, CultureInfo.InvariantCulture) : text;
}
