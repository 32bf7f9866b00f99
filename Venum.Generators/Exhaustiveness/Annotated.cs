using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Where a type may hold null: at its top, and in each of its type arguments.</summary>
/// <remarks>
/// The symbols in a pattern are bound before nullability is, so their annotations may be those of the pattern's spelling, or none.
/// The check therefore reads each member's definition, and fills in its type parameters from the value that is switched on.
/// </remarks>
internal sealed record Annotated(ITypeSymbol Type, bool CanBeNull, IReadOnlyList<Annotated> Arguments)
{
    public static Annotated Of(ITypeSymbol type, TypeArguments? known = null)
    {
        var isAnnotated = type.NullableAnnotation == NullableAnnotation.Annotated;
        if (type is ITypeParameterSymbol parameter && known?[parameter] is { } argument)
        {
            return isAnnotated && !argument.Type.IsValueType ? argument with { CanBeNull = true } : argument;
        }

        if (!type.WithoutNullable().IsSameAs(type))
        {
            return Of(type.WithoutNullable(), known) with { CanBeNull = true };
        }

        return new Annotated(type, AdmitsNull(type), [.. ArgumentsOf(type).Select(inner => Of(inner, known))]);
    }

    /// <summary>The element of a tuple. From the eighth on they lie in a nested one.</summary>
    public Annotated TupleElement(int index) => index < 7 ? Arguments[index] : Arguments[7].TupleElement(index - 7);

    /// <summary>This type and all that it derives from or implements, with its type arguments passed on to them.</summary>
    public IEnumerable<Annotated> Relatives() => Type switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.SelectMany(constraint => Of(constraint).Relatives()),
        IArrayTypeSymbol array =>
            array.AllInterfaces.Where(part => part.Arity == 1).Select(part => this with { Type = part }).Prepend(this),
        INamedTypeSymbol { IsAnonymousType: false, OriginalDefinition: var definition } =>
            definition.SelfAndBases().Concat(definition.AllInterfaces).Select(part => Of(part, TypeArguments.Of(this))),
        _ => [this],
    };

    /// <summary>Admits null wherever either does.</summary>
    public Annotated Or(Annotated other)
    {
        var isAlike = Type.OriginalDefinition.IsSameAs(other.Type.OriginalDefinition)
            || (Type, other.Type) is (IArrayTypeSymbol, IArrayTypeSymbol);
        return new Annotated(
            Type, CanBeNull || other.CanBeNull, isAlike ? [.. Arguments.Zip(other.Arguments, (left, right) => left.Or(right))] : Arguments);
    }

    public static IEnumerable<ITypeSymbol> ArgumentsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        { IsAnonymousType: true } => type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type),
        INamedTypeSymbol named => named.SelfAndContainers().SelectMany(part => part.TypeArguments),
        _ => [],
    };

    private static bool AdmitsNull(ITypeSymbol type) => type switch
    {
        { IsValueType: true } => false,
        { NullableAnnotation: NullableAnnotation.Annotated } => true,
        ITypeParameterSymbol { NullableAnnotation: NullableAnnotation.NotAnnotated } parameter => !parameter.HasNotNullConstraint
            && !(parameter.HasReferenceTypeConstraint
                && parameter.ReferenceTypeConstraintNullableAnnotation != NullableAnnotation.Annotated)
            && parameter.ConstraintTypes.All(AdmitsNull),
        _ => false,
    };
}
