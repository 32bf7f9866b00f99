using Venum.Shapes;

namespace Venum.Json.Shared;

/// <summary>The rules for a property whose declared type is one case of a union. Elsewhere the declared case is null.</summary>
internal static class DeclaredCase
{
    public static CaseShape? Of(TaggedShape shape, Type declaredType) =>
        shape is UnionShape ? shape.Cases.FirstOrDefault(member => member.Type == declaredType) : null;

    /// <summary>Whether the case that was found, or null for an unknown one, may be read there.</summary>
    public static bool Accepts(CaseShape? declared, CaseShape? found) =>
        declared is null || declared == found || (found is null && declared.KeepsUnknown);

    /// <summary>The case of an object that lacks its internal tag. Where only one case can be meant, the tag may be left out.</summary>
    public static CaseShape? WithoutTag(TaggedShape shape, CaseShape? declared) =>
        declared is { KeepsUnknown: false } ? declared : shape.WhenTagMissing;

    /// <summary>The same inside an untagged union, where being the declared case is not enough to win an object.</summary>
    public static CaseShape? WithoutTagAmongOthers(TaggedShape shape, CaseShape? declared) =>
        shape.WhenTagMissing is { } implied && Accepts(declared, implied) ? implied : null;
}
