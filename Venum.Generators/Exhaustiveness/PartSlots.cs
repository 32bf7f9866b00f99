using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Decides which parts of a value are the same part, and what each can hold.</summary>
internal sealed class PartSlots(TypeGraph types)
{
    /// <summary>How many guards that may change state come before the arm that is being lowered.</summary>
    public int GuardsSoFar { get; set; }

    /// <summary>The slot of a property or a field, which the pattern reads on the <paramref name="matched"/> type.</summary>
    public Slot Member(Slot parent, ITypeSymbol matched, ISymbol member) =>
        Member(parent, matched, member, new Step(StepKind.Member, types.Of(matched), member.OriginalDefinition));

    public Slot TupleElement(Slot parent, INamedTypeSymbol tuple, int index)
    {
        var owner = types.Of(tuple);
        var step = new Step(StepKind.Position, owner, Index: index);
        var type = tuple.TupleElements[index].Type;
        var declared = parent.AnnotationsAs(owner)
            .Where(annotations => annotations.Type is INamedTypeSymbol { IsTupleType: true } other
                && other.TupleElements.Length == tuple.TupleElements.Length)
            .DefaultIfEmpty(Annotated.Of(tuple))
            .Select(annotations => annotations.TupleElement(index));
        return parent.Child(step, () => Read(Create(parent, type), step, type, declared.Aggregate((left, right) => left.Or(right))));
    }

    public Slot Output(Slot parent, ITypeSymbol matched, IMethodSymbol deconstruct, int index)
    {
        var route = new Step(StepKind.Position, types.Of(matched), deconstruct.OriginalDefinition, index);
        var output = Members.Outputs(deconstruct)[index];
        if (Members.PropertyBehind(deconstruct, output) is { } property)
        {
            return Member(parent, matched, property, route);
        }

        var slot = Find(parent, StepTo(deconstruct, matched, StepKind.Position, index), output.Type, isMutable: true);
        var definition = Members.Outputs(deconstruct.OriginalDefinition)[index];
        return Read(slot, route, output.Type, Declared(parent, matched, deconstruct, definition.Type, definition));
    }

    public Slot Element(Slot parent, IListPatternOperation list, int index)
    {
        var matched = list.NarrowedType.WithoutNullable();
        var step = new Step(StepKind.Element, types.Of(matched), Index: index);
        var (type, annotations) = (matched, list.IndexerSymbol) switch
        {
            (IArrayTypeSymbol array, _) => (array.ElementType, ElementOf(parent, array)),
            (_, IPropertySymbol indexer) => (indexer.Type, Declared(parent, matched, indexer, indexer.OriginalDefinition.Type, indexer)),
            _ => throw new UndecidedException(),
        };
        return Read(Find(parent, step, type, isMutable: true), step, type, annotations);
    }

    /// <summary>A slot that is related to no other, and is never null.</summary>
    public Slot Opaque(Slot parent, SyntaxNode pattern, ITypeSymbol type)
    {
        var step = new Step(StepKind.Opaque, Index: pattern.SpanStart);
        return Read(parent.Child(step, () => Create(parent, type)), step, type, Annotated.Of(type) with { CanBeNull = false });
    }

    /// <summary>Limits a slot to what a variant's Value, a Case or a generated Tag can hold, if the member is one of those.</summary>
    public void Refine(Slot slot, ISymbol member, IEnumerable<Annotated> owners)
    {
        slot.IsTag = Members.IsGeneratedTag(member);
        if (AlternativesOf(member) is not { } cases)
        {
            return;
        }

        var arguments = TypeArguments.Infer(member.ContainingType.OriginalDefinition, owners, Annotated.Of(member.ContainingType));
        var isOptional = member.ContainingType.Is(KnownNames.Optional);
        Annotated Annotations(ITypeSymbol open) =>
            Annotated.Of(open, arguments) is var known && isOptional ? known with { CanBeNull = true } : known;
        var declared = AlternativesOf(member.OriginalDefinition)!;
        slot.Alternatives = [.. cases.Zip(declared, (type, open) => new Alternative(types.ValuesOf(type), Annotations(open)))];
    }

    public Slot Create(Slot? parent, ITypeSymbol type) => new(parent, type, types.ValuesOf(type));

    private static IReadOnlyList<ITypeSymbol>? AlternativesOf(ISymbol member) => member switch
    {
        { Name: "Value" } => member.ContainingType.VariantCases(),
        { Name: "Case", ContainingType: var owner } when owner.Is(KnownNames.Result) || owner.Is(KnownNames.Optional) =>
            owner.TypeArguments,
        _ => null,
    };

    private Slot Member(Slot parent, ITypeSymbol matched, ISymbol member, Step route)
    {
        if (member is IFieldSymbol { CorrespondingTupleField: { } field }
            && int.TryParse(field.Name.Substring("Item".Length), out var position))
        {
            return TupleElement(parent, field.ContainingType, position - 1);
        }

        var root = Members.Root(member);
        var slot = Find(parent, StepTo(member, matched, StepKind.Member), root.ValueType()!, isMutable: !Members.IsImmutable(member));
        if (slot.Union is not null)
        {
            // It is a variant's Value, and has been described as the variant's content.
            return slot;
        }

        Refine(slot, member, parent.AnnotationsAs(types.Of(matched)));
        slot.IsLength |= Members.IsSize(member);

        var annotations = member.ContainingType.IsAnonymousType
            ? AnonymousMember(parent, member)
            : Declared(parent, matched, member, member.OriginalDefinition.ValueType()!, member);
        var canBeNull = slot.Alternatives?.Any(alternative => alternative.Annotations.CanBeNull) ?? annotations.CanBeNull;
        return Read(slot, route, member.ValueType()!, annotations with { CanBeNull = canBeNull }, member);
    }

    // An extension member belongs to no type of the value, so it is known by the type that it is called on.
    private Step StepTo(ISymbol member, ITypeSymbol matched, StepKind kind, int index = 0)
    {
        var root = Members.Root(member);
        return new Step(kind, types.Of(ExtendedType(root) is null ? root.ContainingType : matched), root.OriginalDefinition, index);
    }

    private Slot Find(Slot parent, Step step, ITypeSymbol type, bool isMutable)
    {
        var slot = parent.Child(step, () => Create(parent, type));
        if (isMutable)
        {
            slot.GuardsBefore.Add(GuardsSoFar);
        }

        return slot;
    }

    private Slot Read(Slot slot, Step route, ITypeSymbol type, Annotated annotations, ISymbol? member = null)
    {
        slot.Note(new Reading(route, member?.OriginalDefinition, types.Of(type), annotations));
        return slot;
    }

    private Annotated Declared(Slot parent, ITypeSymbol matched, ISymbol member, ITypeSymbol openType, ISymbol attributed)
    {
        var receiver = ExtendedType(member.OriginalDefinition) ?? member.ContainingType.OriginalDefinition;
        var declared = parent.AnnotationsAs(types.Of(matched)).ToList();

        // The member may be inherited from a type whose arguments the pattern's own type passes on.
        var open = matched.OriginalDefinition;
        var spelled = matched is INamedTypeSymbol { IsAnonymousType: false }
            ? Annotated.Of(open, TypeArguments.Infer(open, declared, Annotated.Of(matched)))
            : Annotated.Of(matched);
        return Members.WithAttributes(Annotated.Of(openType, TypeArguments.Infer(receiver, declared, spelled)), attributed);
    }

    private Annotated ElementOf(Slot parent, IArrayTypeSymbol array)
    {
        var sequence = types.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T);
        var arguments = TypeArguments.Infer(sequence, parent.AnnotationsAs(types.Of(array)), Annotated.Of(array));
        return Annotated.Of(sequence.TypeParameters[0], arguments);
    }

    private static Annotated AnonymousMember(Slot parent, ISymbol member)
    {
        var names = member.ContainingType.GetMembers().OfType<IPropertySymbol>().Select(property => property.Name).ToList();
        var owner = parent.Readings.Select(reading => reading.Annotations).FirstOrDefault(annotations => annotations.Type.IsAnonymousType);
        return owner?.Arguments[names.IndexOf(member.Name)] ?? throw new UndecidedException();
    }

    private static ITypeSymbol? ExtendedType(ISymbol member) => member is IMethodSymbol { IsExtensionMethod: true } method
        ? (method.ReducedFrom ?? method).Parameters[0].Type
        : NewerCompilers.ExtensionParameter(member.ContainingType)?.Type;
}
