using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Turns Roslyn's patterns into formulas over slots.</summary>
internal sealed class PatternLowering(TypeGraph types, SlotFactory slots, Budget budget)
{
    /// <summary>Whether any pattern looked into a venum, a union or a variant.</summary>
    public bool TestsClosedType { get; private set; }

    /// <summary>Whether a length was tested. Lists and strings then depend on all arms, which takes lowering them a second time.</summary>
    public bool TestsLength { get; private set; }

    public Formula Lower(IOperation pattern, Slot slot)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        budget.Spend(Budget.PatternCost);
        return pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => Formula.True,
            IDeclarationPatternOperation { MatchedType: { } type } => HasType(slot, type),
            ITypePatternOperation typed => HasType(slot, typed.MatchedType),
            IConstantPatternOperation constant => Compare(slot, constant.Value, BinaryOperatorKind.Equals, constant.NarrowedType),
            IRelationalPatternOperation relation => Compare(slot, relation.Value, relation.OperatorKind, relation.NarrowedType),
            INegatedPatternOperation negated => Lower(negated.Pattern, slot).Negate(),
            IBinaryPatternOperation binary => Formula.Join(binary.OperatorKind == BinaryOperatorKind.And, [.. Operands(binary).Select(operand => Lower(operand, slot))]),
            IRecursivePatternOperation recursive => LowerRecursive(recursive, slot),
            IListPatternOperation list => LowerList(list, slot),
            ISingleValueCaseClauseOperation clause => Compare(slot, clause.Value, BinaryOperatorKind.Equals, null),
            _ => throw new UndecidedException(),
        };
    }

    // A thousand alternatives joined by 'or' nest a thousand deep on the left.
    private static Stack<IPatternOperation> Operands(IBinaryPatternOperation binary)
    {
        var operands = new Stack<IPatternOperation>();
        IPatternOperation current = binary;
        for (; current is IBinaryPatternOperation inner && inner.OperatorKind == binary.OperatorKind; current = inner.LeftPattern)
        {
            operands.Push(inner.RightPattern);
        }

        operands.Push(current);
        return operands;
    }

    private static IEnumerable<IPatternOperation> Flatten(IListPatternOperation list) =>
        list.Patterns.SelectMany(element => element is ISlicePatternOperation { Pattern: IListPatternOperation inner } ? Flatten(inner) : [element]);

    private Test Ask(Test test)
    {
        TestsClosedType |= test.Slot.IsClosed;
        TestsLength |= test.Slot.IsLength;
        return test;
    }

    private Test HasType(Slot slot, ITypeSymbol type) => type.TypeKind == TypeKind.Error
        ? throw new UndecidedException()
        : Ask(types.Of(slot.DeclaredType).IsWithin(types.Of(type)) ? new Test(slot, Expected: false) : new Test(slot, types.Of(type)));

    private Formula Compare(Slot slot, IOperation value, BinaryOperatorKind comparison, ITypeSymbol? narrowedType)
    {
        while (value is IConversionOperation { ConstantValue.HasValue: false } conversion)
        {
            value = conversion.Operand;
        }

        if (value.ConstantValue is not { HasValue: true, Value: var constant })
        {
            throw new UndecidedException();
        }

        if (constant is null)
        {
            return Ask(new Test(slot));
        }

        var type = narrowedType ?? (slot.Type.Symbol.IsValueType ? slot.Type.Symbol : value.Type!);
        var test = Ask(new Test(slot, types.Of(type), Scalars.Normalize(constant, types.Of(type).Symbol), comparison));
        if (constant is string text && slot.Children.FirstOrDefault(child => child.Slot.IsLength && child.Step.Symbol?.Name == "Length").Slot is { } length)
        {
            var hasLength = CompareLength(length, BinaryOperatorKind.Equals, text.Length);
            return text.Length == 0 ? Formula.And(HasType(slot, type), hasLength) : Formula.And(HasType(slot, type), hasLength, test);
        }

        return Formula.And(HasType(slot, type), test);
    }

    private Test CompareLength(Slot length, BinaryOperatorKind comparison, int value) => Ask(new Test(length, length.Type, (decimal)value, comparison));

    private Formula LowerRecursive(IRecursivePatternOperation pattern, Slot slot)
    {
        var parts = new List<Formula> { HasType(slot, pattern.MatchedType) };
        var positions = pattern.DeconstructionSubpatterns;
        for (var index = 0; index < positions.Length; index++)
        {
            parts.Add(pattern switch
            {
                { DeconstructSymbol: IMethodSymbol method } when Deconstruction.Outputs(method).Count == positions.Length => Lower(positions[index], slots.Output(slot, method, index)),
                { DeconstructSymbol: null } when pattern.MatchedType.WithoutNullable() is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Length == positions.Length =>
                    Lower(positions[index], slots.TupleElement(slot, tuple, index)),
                { DeconstructSymbol: ITypeSymbol } => Unknowable(slot, pattern),
                _ => throw new UndecidedException(),
            });
        }

        foreach (var property in pattern.PropertySubpatterns)
        {
            var member = (property.Member as IMemberReferenceOperation)?.Member;
            parts.Add(member?.ValueType() is null ? throw new UndecidedException() : LowerMember(member, property.Pattern, slot));
        }

        return Formula.Join(isAnd: true, parts);
    }

    // On a closed type, an interface's property is whichever property implements it in each case.
    private Formula LowerMember(ISymbol member, IPatternOperation pattern, Slot slot)
    {
        if (member.ContainingType.TypeKind != TypeKind.Interface || !slot.Type.IsClosed)
        {
            return Lower(pattern, slots.Member(slot, member));
        }

        var alternatives = ((INamedTypeSymbol)slot.Type.Symbol).Leaves()
            .GroupBy(leaf => leaf.FindImplementationForInterfaceMember(member) is { CanBeReferencedByName: true } found ? found : member, SymbolEqualityComparer.Default)
            .Select(leaves => Formula.And(Formula.Or([.. leaves.Select(leaf => HasType(slot, leaf))]), Lower(pattern, slots.Member(slot, leaves.Key!))));
        return Formula.Or([.. alternatives]);
    }

    private Formula LowerList(IListPatternOperation list, Slot slot)
    {
        var length = slots.Member(slot, list.LengthSymbol ?? throw new UndecidedException());
        length.IsLength = true;
        var all = Flatten(list).ToList();
        var slice = all.OfType<ISlicePatternOperation>().FirstOrDefault();
        var prefix = all.TakeWhile(element => element != slice).ToList();
        var suffix = all.Skip(prefix.Count + 1).ToList();
        slot.ListReach = (Math.Max(slot.ListReach.Prefix, prefix.Count), Math.Max(slot.ListReach.Suffix, suffix.Count));

        Formula Shape(BinaryOperatorKind comparison, int count, int end) => Formula.And(
        [
            CompareLength(length, comparison, count),
            .. prefix.Select((element, index) => Lower(element, slots.Element(slot, list, index, element))),
            .. suffix.Select((element, index) => Lower(element, slots.Element(slot, list, end - suffix.Count + index, element))),
        ]);

        var shortest = prefix.Count + suffix.Count;
        if (slice is null)
        {
            return Formula.And(HasType(slot, list.NarrowedType), Shape(BinaryOperatorKind.Equals, shortest, end: 0));
        }

        // In a short list, an element counted from the end is one that another arm counts from the start.
        var apart = suffix.Count == 0 ? shortest : slot.ListReach.Prefix + slot.ListReach.Suffix;
        var shapes = Enumerable.Range(shortest, apart - shortest).Select(count => Shape(BinaryOperatorKind.Equals, count, end: count))
            .Append(Shape(BinaryOperatorKind.GreaterThanOrEqual, apart, end: 0));
        var middle = slice.Pattern is { } pattern ? Lower(pattern, slots.Opaque(slot, pattern.Syntax, pattern.InputType.WithNullableAnnotation(NullableAnnotation.NotAnnotated))) : Formula.True;
        return Formula.And(HasType(slot, list.NarrowedType), Formula.Or([.. shapes]), middle);
    }

    private Test Unknowable(Slot slot, IOperation pattern)
    {
        var outcome = slots.Opaque(slot, pattern.Syntax, types.Compilation.GetSpecialType(SpecialType.System_Boolean));
        return new Test(outcome, outcome.Type, true);
    }
}
