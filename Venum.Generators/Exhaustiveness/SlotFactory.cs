using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Decides which parts of a value are the same part, and what each can hold.</summary>
internal sealed class SlotFactory(TypeGraph types, SemanticModel model, CancellationToken cancellation)
{
    /// <summary>The slot of the switch's input, whose nullability is the flow state's.</summary>
    /// <remarks>An arm that tests for null makes the compiler's flow state maybe-null even before the switch, so then the declaration decides.</remarks>
    public Slot Input(IOperation input, bool armsTestForNull = false)
    {
        while (input is IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand: { Type: not null } operand })
        {
            input = operand;
        }

        var info = model.GetTypeInfo(input.Syntax, cancellation);
        var type = info.Type ?? input.Type ?? model.Compilation.ObjectType;
        var slot = Create(type);
        if (info.Nullability.FlowState != NullableFlowState.None)
        {
            slot.CanBeNull = info.Nullability.FlowState == NullableFlowState.MaybeNull && !(armsTestForNull && IsDeclaredNotNull(input));
        }

        switch (input)
        {
            case ITupleOperation { Syntax: TupleExpressionSyntax } tuple:
                for (var index = 0; index < tuple.Elements.Length; index++)
                {
                    slot.Child(new Step(StepKind.Position, Index: index), () => Input(tuple.Elements[index]));
                }

                break;
            case IPropertyReferenceOperation reference:
                Refine(slot, reference.Property, reference.Instance is { } owner ? model.GetTypeInfo(owner.Syntax, cancellation).Type : null);
                break;
            case IConditionalAccessOperation { WhenNotNull: IPropertyReferenceOperation reference }:
                Refine(slot, reference.Property, null);
                slot.CanBeNull = true;
                break;
        }

        return slot;
    }

    public Slot Member(Slot parent, ISymbol member)
    {
        if (member is IFieldSymbol { CorrespondingTupleField: { } field } && int.TryParse(field.Name.Substring("Item".Length), out var position))
        {
            return TupleElement(parent, field.ContainingType, position - 1);
        }

        var declared = AsSeenFrom(parent, member);
        var root = declared;
        while (root is IPropertySymbol { OverriddenProperty: { } overridden })
        {
            root = overridden;
        }

        var slot = parent.Child(new Step(StepKind.Member, root), () =>
        {
            var created = Create(root.ValueType()!);
            created.CanBeNull = false;
            Refine(created, root, null);
            return created;
        });

        // An override may promise more than the member that it overrides.
        slot.CanBeNull |= slot.Alternatives is null && (CanBeNull(declared.ValueType()!) || MaybeNull(declared));
        return slot;
    }

    public Slot TupleElement(Slot parent, INamedTypeSymbol tuple, int index)
    {
        var declared = parent.DeclaredType.WithoutNullable() is INamedTypeSymbol { IsTupleType: true } annotated ? annotated : tuple;

        // A slot of type object may hold tuples of several types.
        var step = new Step(StepKind.Position, parent.Type.Symbol.IsTupleType ? null : types.Of(tuple).Symbol, index);
        return parent.Child(step, () => Create(declared.TupleElements[index].Type));
    }

    public Slot Output(Slot parent, IMethodSymbol deconstruct, int index)
    {
        var declared = (IMethodSymbol)AsSeenFrom(parent, deconstruct);
        var output = Deconstruction.Outputs(declared)[index];
        return Deconstruction.PropertyBehind(declared, output) is { } property
            ? Member(parent, property)
            : parent.Child(new Step(StepKind.Position, deconstruct, index), () => Create(output.Type));
    }

    public Slot Element(Slot parent, IListPatternOperation list, int index, IPatternOperation element) =>
        parent.Child(new Step(StepKind.Element, list.LengthSymbol, index), () => Create(
            (parent.DeclaredType as IArrayTypeSymbol ?? list.NarrowedType as IArrayTypeSymbol)?.ElementType
            ?? (list.IndexerSymbol is { } indexer ? AsSeenFrom(parent, indexer).ValueType() : null)
            ?? element.InputType));

    public Slot Opaque(Slot parent, SyntaxNode pattern, ITypeSymbol type) => parent.Child(new Step(StepKind.Opaque, Index: pattern.SpanStart), () => Create(type));

    private bool IsDeclaredNotNull(IOperation input) => model.GetSymbolInfo(input.Syntax, cancellation).Symbol is { } symbol && !MaybeNull(symbol)
        && ((symbol as IParameterSymbol)?.Type ?? (symbol as ILocalSymbol)?.Type ?? symbol.ValueType()) is { } declared && !CanBeNull(declared);

    private static bool MaybeNull(ISymbol member) => member.HasAttribute("System.Diagnostics.CodeAnalysis.MaybeNullAttribute");

    private static bool CanBeNull(ITypeSymbol type) => type switch
    {
        { IsValueType: true } => !type.WithoutNullable().IsSameAs(type),
        { NullableAnnotation: NullableAnnotation.Annotated } => true,
        ITypeParameterSymbol { NullableAnnotation: NullableAnnotation.NotAnnotated } parameter => !parameter.HasNotNullConstraint
            && !(parameter.HasReferenceTypeConstraint && parameter.ReferenceTypeConstraintNullableAnnotation != NullableAnnotation.Annotated)
            && parameter.ConstraintTypes.All(CanBeNull),
        _ => false,
    };

    private static ITypeSymbol? ClosedConstraint(ITypeSymbol type) => type is ITypeParameterSymbol parameter
        ? parameter.ConstraintTypes.Select(ClosedConstraint).FirstOrDefault(constraint => constraint is not null)
        : type.IsClosed() ? type : null;

    /// <summary>The member on the input's own construction of its type, whose annotations count: <c>Option&lt;string?&gt;</c>, whatever the pattern spells.</summary>
    private static ISymbol AsSeenFrom(Slot parent, ISymbol member)
    {
        if (!member.ContainingType.SelfAndContainers().Any(part => part.Arity > 0))
        {
            return member;
        }

        static IEnumerable<INamedTypeSymbol> Relatives(ITypeSymbol type) => type.SelfAndBases().Concat(type.AllInterfaces)
            .Concat(ClosedConstraint(type) is INamedTypeSymbol closed ? closed.Cases().SelectMany(Relatives) : []);

        var owner = Relatives(parent.DeclaredType.WithoutNullable()).FirstOrDefault(type => type.IsSameAs(member.ContainingType));
        return owner?.GetMembers(member.Name).FirstOrDefault(candidate => candidate.OriginalDefinition.IsSameAs(member.OriginalDefinition)) ?? member;
    }

    private Slot Create(ITypeSymbol type) => new(type, types.Of(ClosedConstraint(type) ?? type)) { CanBeNull = CanBeNull(type) };

    private void Refine(Slot slot, ISymbol member, ITypeSymbol? annotatedOwner)
    {
        var owner = member.ContainingType;
        if (member.Name == "Value" && (annotatedOwner.VariantCases() ?? owner.VariantCases()) is { } cases)
        {
            slot.Alternatives = [.. cases.Select(types.Of).Distinct()];
            slot.CanBeNull = cases.Any(CanBeNull);
        }

        slot.IsTag = member.Name.TrimEnd('_') == "Tag" && owner.IsClosed() && slot.Type.Symbol is { TypeKind: TypeKind.Enum } tags
            && tags.Name.TrimEnd('_') == "Tags" && tags.ContainingType.IsSameAs(owner) && member.IsGenerated();
        slot.IsLength = member.Name is "Length" or "Count" && slot.Type.Symbol.SpecialType == SpecialType.System_Int32
            && (owner.SpecialType == SpecialType.System_Collections_IEnumerable || owner.AllInterfaces.Any(part => part.SpecialType == SpecialType.System_Collections_IEnumerable));
    }
}
