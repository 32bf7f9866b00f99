using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Conversions;

/// <summary>The case of a variant, an optional, a result or a union that a value ends up in.</summary>
/// <param name="Kind">Which case, or which sort of case.</param>
/// <param name="Case">The type that tells a case of a variant or a union from the others.</param>
internal sealed record Landing(LandingKind Kind, ITypeSymbol? Case = null)
{
    public bool HoldsValue => Kind is not (LandingKind.Null or LandingKind.Invalid or LandingKind.None);

    public static bool HasCases(ITypeSymbol type) =>
        type.Is(KnownNames.Optional) || type.Is(KnownNames.Result) || type.VariantCases() is not null || type.IsUnion();

    public static Landing OfDefault(ITypeSymbol target) => new(
        target.Is(KnownNames.Optional) ? LandingKind.None
        : target.IsValueType && !target.IsNullableValue() ? LandingKind.Invalid
        : LandingKind.Null);

    /// <summary>Where a conversion method puts the value of a branch; null if only its code could tell.</summary>
    public static Landing? Through(IMethodSymbol method, Branch branch)
    {
        var (target, isNull) = (branch.Site.To.WithoutNullable(), branch.IsNull);
        if (method.Parameters is not [{ Type: var taken } parameter]
            || !method.ContainingType.SelfAndContainers().Any(target.IsSameAs))
        {
            return null;
        }

        // C# lifts the conversion, and so never calls it for null.
        if (isNull && taken.IsValueType && !taken.IsNullableValue())
        {
            return new(LandingKind.Null);
        }

        // The operators that take object look inside the box for Optional.None and for the halves of a result.
        var boxed = taken.IsReferenceType ? branch.Type : null;
        var declared = parameter.OriginalDefinition.Type;
        if (target.Is(KnownNames.Optional))
        {
            return new(isNull || declared.IsNoneLiteral() || boxed.IsNoneLiteral() ? LandingKind.None : LandingKind.Some);
        }

        if (target.Is(KnownNames.Result))
        {
            return new((boxed.IsResultHalf() ? boxed! : declared).Name is "T" or "Success" ? LandingKind.Ok : LandingKind.Error);
        }

        // A user's own operator may well map null to null.
        return isNull && !method.IsGenerated() ? null
            : target.VariantCases() is { } cases ? InVariant(cases, taken, method)
            : InUnion((INamedTypeSymbol)target, taken);
    }

    public bool DiffersFrom(Landing other) => Kind == LandingKind.SomeCase || other.Kind == LandingKind.SomeCase
        ? HoldsValue != other.HoldsValue
        : Kind != other.Kind || !Case.IsSameAs(other.Case);

    /// <summary>For a message: <c>Some(0)</c>, or the case 'int' with the value 97.</summary>
    public string Describe(string? value) => Kind switch
    {
        LandingKind.Null => "null",
        LandingKind.Invalid => "the invalid state",
        LandingKind.None => "None",
        LandingKind.SomeCase => "a case of the variant",
        LandingKind.VariantCase => $"the case '{Case!.Short()}'{(value is null ? "" : $" with the value {value}")}",
        LandingKind.UnionCase => $"{Case!.Short()}({value ?? "..."})",
        _ => $"{Kind}({value ?? "..."})",
    };

    private static Landing? InVariant(IReadOnlyList<ITypeSymbol> cases, ITypeSymbol taken, IMethodSymbol method) =>
        cases.Any(taken.IsSameAs) ? new(LandingKind.VariantCase, taken)
        : method.IsGenerated() && taken.Name == "OneOf" ? new(LandingKind.SomeCase)
        : null;

    private static Landing? InUnion(INamedTypeSymbol union, ITypeSymbol taken)
    {
        bool Holds(INamedTypeSymbol leaf) =>
            leaf.OwnConstructors().Any(constructor => constructor.Parameters is [var only] && only.Type.IsSameAs(taken));

        return union.Leaves().Where(Holds).ToList() is [var holder] ? new(LandingKind.UnionCase, holder) : null;
    }
}
