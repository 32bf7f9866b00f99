namespace Venum.Generators.Model;

/// <summary>How a case is stored, where that is not as a plain object with its name. Each parameter has the name of its property.</summary>
internal sealed record CaseFormatSpec(
    CaseFields Fields, int? Number, EquatableArray<ValueSpec> Parameters, bool OmitsTag, bool WritesEmptyContent);
