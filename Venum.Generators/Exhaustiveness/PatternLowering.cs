using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>
/// Turns Roslyn's patterns into formulas over slots. Anything that it does not recognise ends the check without a verdict.
/// </summary>
internal sealed class PatternLowering(TypeGraph types, PartSlots slots, UnionSlots? unions, Budget budget)
{
    /// <summary>How many tests have looked into a venum, a union or a variant.</summary>
    public int ClosedTests { get; private set; }

    /// <summary>Whether a pattern asked for the type of a value that lies in no closed type.</summary>
    public bool TestsOpenType { get; private set; }

    /// <summary>Whether a length was tested. Lists and strings then depend on all arms, which takes lowering them a second time.</summary>
    public bool TestsLength { get; private set; }

    /// <summary>Lowers a whole pattern: an arm's, or the one that stands at a part of the value.</summary>
    public Formula Lower(IOperation pattern, Slot slot)
    {
        if (MatchesAll(pattern) || !(slot.MayChange || MayOpenUnknownUnion(pattern, slot)))
        {
            return LowerPart(pattern, slot);
        }

        var outcome = Unknowable(slot, pattern);
        outcome.Slot.IsBeyondTheCheck = true;
        return outcome;
    }

    public static bool MatchesAll(IOperation pattern) =>
        pattern is IDefaultCaseClauseOperation or IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true };

    public Test HasType(Slot slot, ITypeSymbol type) => HasType(slot, types.Of(type));

    public Test CompareLength(Slot length, BinaryOperatorKind comparison, int value)
    {
        TestsLength = true;
        return Ask(new Test(length, length.Type, (decimal)value, comparison));
    }

    // A thousand alternatives joined by 'or' nest a thousand deep on the left.
    public static Stack<IPatternOperation> Operands(IBinaryPatternOperation binary)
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

    private static bool IsInClosedType(Slot? slot) => slot is not null && (slot.IsClosed || IsInClosedType(slot.Parent));

    private bool MayOpenUnknownUnion(IOperation pattern, Slot slot) =>
        unions is null && UnionPatterns.MayOpenInPreview(pattern, slot.DeclaredType, types.Compilation);

    private Formula LowerPart(IOperation pattern, Slot slot)
    {
        if (unions is null || UnionPatterns.OpenedBy(pattern) is not { } union)
        {
            return LowerOn(pattern, slot);
        }

        var content = unions.Content(slot, union);
        var matches = content.MayChange ? throw new UndecidedException() : Formula.And(HasType(slot, union), LowerOn(pattern, content));
        return UnionPatterns.MatchesMissingUnion(pattern) ? Formula.Or(Ask(new Test(slot)), matches) : matches;
    }

    // Once one side has opened a native union, the sides after it test the content.
    private Formula LowerAnd(IBinaryPatternOperation both, Slot slot)
    {
        var parts = new List<Formula>();
        foreach (var operand in Operands(both))
        {
            parts.Add(LowerPart(operand, slot));
            slot = unions?.After(operand, slot) ?? slot;
        }

        return Formula.Join(isAnd: true, parts);
    }

    private Formula LowerOn(IOperation pattern, Slot slot)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        budget.Spend(Budget.PatternCost);
        slot.IsAskedAboutNull |= slot.Union is not null && UnionPatterns.AsksAboutNull(pattern);
        return pattern switch
        {
            _ when MatchesAll(pattern) => Formula.True,
            IDeclarationPatternOperation { MatchedType: { } type } => HasType(slot, type),
            ITypePatternOperation typed => HasType(slot, typed.MatchedType),
            IConstantPatternOperation constant => Compare(slot, constant.Value, BinaryOperatorKind.Equals, constant.NarrowedType),
            IRelationalPatternOperation relation => Compare(slot, relation.Value, relation.OperatorKind, relation.NarrowedType),
            INegatedPatternOperation negated => LowerPart(negated.Pattern, slot).Negate(),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => LowerAnd(both, slot),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either =>
                Formula.Or([.. Operands(either).Select(operand => LowerPart(operand, slot))]),
            IRecursivePatternOperation recursive => LowerRecursive(recursive, slot),
            IListPatternOperation list => new ListLowering(this, slots).Lower(list, slot),
            ISingleValueCaseClauseOperation clause => Compare(slot, clause.Value, BinaryOperatorKind.Equals, null),
            _ => throw new UndecidedException(),
        };
    }

    private Test Ask(Test test)
    {
        ClosedTests += test.Slot.IsClosed ? 1 : 0;
        TestsLength |= test.Slot.IsLength;
        return test;
    }

    private Test HasType(Slot slot, TypeNode type)
    {
        if (types.Of(slot.DeclaredType).IsWithin(type))
        {
            return Ask(new Test(slot, Expected: false));
        }

        TestsOpenType |= !IsInClosedType(slot);
        return Ask(new Test(slot, type));
    }

    private Formula Compare(Slot slot, IOperation value, BinaryOperatorKind comparison, ITypeSymbol? narrowedType)
    {
        while (value is IConversionOperation { ConstantValue.HasValue: false, OperatorMethod: null } conversion)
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

        var type = types.Of(narrowedType ?? (slot.Type.Symbol.IsValueType ? slot.Type.Symbol : value.Type!));
        var test = Ask(new Test(slot, type, Scalars.Normalize(constant, type.Symbol), comparison));
        var lengths = slot.Children.Where(child => child.Slot.IsLength && child.Step.Owner == type);
        if (constant is not string text || lengths.FirstOrDefault().Slot is not { } length)
        {
            return Formula.And(HasType(slot, type), test);
        }

        var hasLength = CompareLength(length, BinaryOperatorKind.Equals, text.Length);
        return Formula.And(HasType(slot, type), hasLength, text.Length == 0 ? Formula.True : test);
    }

    private Formula LowerRecursive(IRecursivePatternOperation pattern, Slot slot)
    {
        if (pattern.DeconstructSymbol is ITypeSymbol contract)
        {
            return LowerAnyTuple(pattern, contract, slot);
        }

        var matched = pattern.MatchedType.WithoutNullable();
        var parts = new List<Formula> { HasType(slot, matched) };
        parts.AddRange(
            pattern.DeconstructionSubpatterns.Select((position, index) => Lower(position, Position(pattern, slot, matched, index))));
        foreach (var property in pattern.PropertySubpatterns)
        {
            var member = (property.Member as IMemberReferenceOperation)?.Member;
            parts.Add(member?.ValueType() is null ? throw new UndecidedException() : LowerMember(member, property.Pattern, slot, matched));
        }

        return Formula.Join(isAnd: true, parts);
    }

    private Slot Position(IRecursivePatternOperation pattern, Slot slot, ITypeSymbol matched, int index)
    {
        var count = pattern.DeconstructionSubpatterns.Length;
        return (pattern.DeconstructSymbol, matched) switch
        {
            (IMethodSymbol method, _) when Members.Outputs(method).Count == count => slots.Output(slot, matched, method, index),
            (null, INamedTypeSymbol { IsTupleType: true } tuple) when tuple.TupleElements.Length == count =>
                slots.TupleElement(slot, tuple, index),
            _ => throw new UndecidedException(),
        };
    }

    // On an object, a positional pattern takes any ITuple. Only a variant says which tuples those can be.
    private Formula LowerAnyTuple(IRecursivePatternOperation pattern, ITypeSymbol contract, Slot slot)
    {
        if (slot.Alternatives is null)
        {
            return Formula.And(Ask(new Test(slot, Expected: false)), Unknowable(slot, pattern));
        }

        var positions = pattern.DeconstructionSubpatterns;
        var known = slot.Alternatives
            .Select(member => member.Type.Symbol)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.IsTupleType)
            .ToList();
        var asKnown = known.Where(tuple => tuple.TupleElements.Length == positions.Length).Select(tuple =>
            Formula.And(
            [
                HasType(slot, tuple),
                .. positions.Select((position, index) => Lower(position, slots.TupleElement(slot, tuple, index))),
            ]));
        var asOther = Formula.And(
            [HasType(slot, contract), .. known.Select(tuple => HasType(slot, tuple).Negate()), Unknowable(slot, pattern)]);
        return Formula.Or([.. asKnown, asOther]);
    }

    // On a closed type, an interface's property is whichever property implements it in each case.
    private Formula LowerMember(ISymbol member, IPatternOperation pattern, Slot slot, ITypeSymbol matched)
    {
        if (unions is not null && UnionSlots.IsContentOf(matched, member))
        {
            return Lower(pattern, unions.Content(slot, (INamedTypeSymbol)matched));
        }

        if (member.ContainingType.TypeKind != TypeKind.Interface || !(slot.IsClosed || slot.Type.HasCases || slot.Union is not null))
        {
            return Lower(pattern, slots.Member(slot, matched, member));
        }

        var contract = types.Of(member.ContainingType);
        ISymbol Implementation(TypeNode leaf) =>
            leaf.Symbol is { TypeKind: TypeKind.Class, IsSealed: true }
            && leaf.Symbol.AllInterfaces.Any(part => types.Of(part) == contract)
            && leaf.Symbol.FindImplementationForInterfaceMember(member) is { CanBeReferencedByName: true } found
            && found.ContainingType?.TypeKind == TypeKind.Class
                ? found
                : member;

        Formula Through(ISymbol property) =>
            Lower(pattern, slots.Member(slot, property.IsSameAs(member) ? matched : property.ContainingType, property));

        var alternatives = (slot.Alternatives?.SelectMany(alternative => alternative.Type.Leaves) ?? slot.Type.Leaves)
            .GroupBy(Implementation, SymbolEqualityComparer.Default)
            .Select(leaves => Formula.And(Formula.Or([.. leaves.Select(leaf => HasType(slot, leaf))]), Through(leaves.Key!)));
        return Formula.Or([.. alternatives]);
    }

    /// <summary>A test that may come out either way, whatever else is known.</summary>
    private Test Unknowable(Slot slot, IOperation pattern)
    {
        var outcome = slots.Opaque(slot, pattern.Syntax, types.Compilation.GetSpecialType(SpecialType.System_Boolean));
        return new Test(outcome, outcome.Type, true);
    }
}
