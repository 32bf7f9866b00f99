namespace Venum.Generators.Model;

// The generator does not reference Venum.Core, so these repeat its enums.

internal enum Tagging
{
    Internal,
    Adjacent,
    External,
    None,
}

internal enum CaseFields
{
    Named,
    Array,
    Unwrapped,
}

internal enum Naming
{
    Unspecified,
    CamelCase,
    SnakeCaseLower,
    SnakeCaseUpper,
    KebabCaseLower,
    KebabCaseUpper,
}

/// <summary>Where the tag of a union or a variant is. <paramref name="WhenTagMissing"/> is the full name of a case.</summary>
internal sealed record TagFormatSpec(Tagging Tagging, string TagName, string ContentName, string? WhenTagMissing = null)
{
    public const string DefaultTagName = "$type";
    public const string DefaultContentName = "value";
}

/// <summary>How a case is stored, where that is not as a plain object with its name. Each parameter has the name of its property.</summary>
internal sealed record CaseFormatSpec(CaseFields Fields, int? Number, EquatableArray<ValueSpec> Parameters);
