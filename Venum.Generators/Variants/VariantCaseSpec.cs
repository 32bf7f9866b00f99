namespace Venum.Generators.Variants;

/// <summary>A case of a variant.</summary>
/// <param name="Name">What its members end in: T0, or Whole.</param>
/// <param name="Type">Its type.</param>
/// <param name="Storage">Where a named variant keeps it.</param>
/// <param name="CanConvert">Whether C# allows a conversion from its type.</param>
/// <param name="CanCast">Whether a cast to its type would get in the way of no conversion of the user's.</param>
/// <param name="Tag">Its name in JSON, where that is another.</param>
internal sealed record VariantCaseSpec(
    string Name,
    string Type,
    Storage Storage = Storage.OwnField,
    bool CanConvert = true,
    bool CanCast = true,
    string? Tag = null);
