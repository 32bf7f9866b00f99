using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Makes the slot for the content of a native union in C# 15, and says what it can hold.</summary>
internal sealed class UnionSlots(TypeGraph types, PartSlots parts, ContentNulls nulls)
{
    /// <summary>Whether the member is the one through which the compiler reads the content of this type.</summary>
    public static bool IsContentOf(ITypeSymbol matched, ISymbol member) =>
        member is IPropertySymbol { Name: "Value", Type.SpecialType: SpecialType.System_Object }
        && member.DeclaredAccessibility == Accessibility.Public
        && NewerCompilers.IsUnion(matched)
        && MemberProvider(matched) is null;

    public Slot Content(Slot parent, INamedTypeSymbol union)
    {
        // A variant's own Value is the same value, so '{ Value: int }' and 'int' share a slot.
        var value = union.VariantCases() is null ? null : union.GetMembers("Value").FirstOrDefault()?.OriginalDefinition;
        var step = new Step(value is null ? StepKind.Content : StepKind.Member, types.Of(union), value);
        var content = parent.Child(step, () => parts.Create(parent, types.Compilation.ObjectType));
        content.Union = step.Owner;
        content.Alternatives = Cases(parent, union);
        if (union.IsReferenceType)
        {
            content.GuardsBefore.Add(parts.GuardsSoFar);
        }

        // Any union can be empty. Whether that needs an arm is only worked out if no arm takes it.
        var annotations = Annotated.Of(content.DeclaredType) with { CanBeNull = true };
        content.Note(new Reading(step, value, content.Type, annotations, new Lazy<bool>(() => nulls.NeedsArm(content))));
        return content;
    }

    /// <summary>The slot that the right side of an 'and' tests, if this pattern is its left side.</summary>
    public Slot After(IOperation pattern, Slot slot)
    {
        if (pattern is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both)
        {
            return PatternLowering.Operands(both).Aggregate(slot, (current, operand) => After(operand, current));
        }

        return UnionPatterns.OpenedBy(pattern) is { } union && !UnionPatterns.MatchesMissingUnion(pattern) ? Content(slot, union) : slot;
    }

    private static INamedTypeSymbol? MemberProvider(ITypeSymbol union) =>
        union.GetTypeMembers("IUnionMembers", arity: 0) is [{ DeclaredAccessibility: Accessibility.Public } provider, ..]
        && union.AllInterfaces.Any(part => part.OriginalDefinition.IsSameAs(provider.OriginalDefinition))
            ? provider
            : null;

    /// <summary>The parameters of the constructors or Create methods that may declare a case.</summary>
    private static IEnumerable<IParameterSymbol> CaseParameters(INamedTypeSymbol union)
    {
        var makers = MemberProvider(union) is { } provider
            ? provider.AllInterfaces.Prepend(provider).SelectMany(part => part.GetMembers("Create")).OfType<IMethodSymbol>()
            : union.InstanceConstructors;
        return makers
            .Where(maker => maker is { DeclaredAccessibility: Accessibility.Public, Parameters.Length: 1 })
            .Select(maker => maker.Parameters[0]);
    }

    private static bool AdmitsNull(IParameterSymbol parameter, Annotated type) =>
        !parameter.HasAttribute(KnownNames.CodeAnalysis + "DisallowNullAttribute")
        && (type.CanBeNull || (!type.Type.IsValueType && parameter.HasAttribute(KnownNames.CodeAnalysis + "AllowNullAttribute")));

    // The compiler says which the cases are. Only their declarations say where they may hold null.
    private List<Alternative> Cases(Slot parent, INamedTypeSymbol union)
    {
        var arguments = TypeArguments.Infer(union.OriginalDefinition, parent.AnnotationsAs(types.Of(union)), Annotated.Of(union));
        Alternative Declare(IParameterSymbol parameter, IParameterSymbol open)
        {
            var annotations = Annotated.Of(open.Type, arguments);
            annotations = annotations with { CanBeNull = AdmitsNull(open, annotations) };
            return new Alternative(types.ValuesOf(parameter.Type), annotations, types.Of(parameter.Type));
        }

        var known = NewerCompilers.UnionCases(union).Select(types.Of).ToList();
        var cases = CaseParameters(union)
            .Zip(CaseParameters(union.OriginalDefinition), Declare)
            .Where(member => known.Contains(member.Case!))
            .ToList();
        var isEachDeclared = known.TrueForAll(type => cases.Exists(member => member.Case == type));
        return known.Count > 0 && isEachDeclared ? cases : throw new UndecidedException();
    }
}
