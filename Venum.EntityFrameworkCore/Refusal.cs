using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore;

/// <summary>The errors for queries whose SQL would not give what memory gives.</summary>
internal static class Refusal
{
    public const string InMemory = "call AsEnumerable first to go on in memory";

    public static InvalidOperationException Of(string operation, Type type, string reason, string remedy) =>
        new($"{operation} cannot be translated to SQL for {TypeNames.Of(type.WithoutNullable())}, because {reason}. " +
            $"{remedy}, or {InMemory}.");

    /// <summary>For an operation that the database would apply to the stored form.</summary>
    public static InvalidOperationException OfStoredForm(string operation, Type type) =>
        Of(operation, type, "the database would see the stored form and not the value", Remedy(type));

    public static string Remedy(Type type) => type.Shape() switch
    {
        VenumShape => "Use its Ordinal or its Name, or OrderBy and First",
        UnionShape => "Use 'is', Tag or the stored properties of a case",
        SetShape => "Use Contains, Overlaps or IsEmpty",
        OptionalShape => "Use IsSome, Get or ==",
        _ when type.WithoutNullable() == typeof(DateTime) || type.WithoutNullable() == typeof(DateTimeOffset) =>
            "Sort by the date in a case, or compare it as it is with another date",
        _ => "Give what the query needs a column of its own",
    };
}
