using Venum.Generators.Model;

namespace Venum.Generators.Variants;

internal sealed record VariantSpec(
    TypeSpec Type,
    EquatableArray<VariantCaseSpec> Cases,
    bool HasOwnToString = false,
    bool IsNativeUnion = false,
    TagFormatSpec? Format = null,
    bool MayOverlap = true,
    bool HasOwnFormatting = false);
