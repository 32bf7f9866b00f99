using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore;

/// <summary>How a database stores and looks into JSON.</summary>
/// <param name="JsonType">The column type, or null for text.</param>
/// <param name="Any">The aggregate that is true if its argument is true in any row.</param>
/// <param name="ArrayItems">The table function that gives an array's strings in a column called value.</param>
/// <param name="ObjectMembers">The table function that gives an object's members in columns called key and value.</param>
internal sealed record Dialect(string? JsonType, string Any, string ArrayItems, string ObjectMembers)
{
    /// <summary>Null for a database whose JSON is stored as text and never looked into.</summary>
    public static Dialect? Of(IEnumerable<IDatabaseProvider> providers) => providers.Single().Name switch
    {
        "Microsoft.EntityFrameworkCore.Sqlite" => new(null, "max", "json_each", "json_each"),
        "Npgsql.EntityFrameworkCore.PostgreSQL" => new("jsonb", "bool_or", "jsonb_array_elements_text", "jsonb_each_text"),
        _ => null,
    };
}
