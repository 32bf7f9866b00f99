using Microsoft.CodeAnalysis;

namespace Venum.Generators.Exhaustiveness;

/// <summary>The switch's input or a part of it. Patterns that reach the same part, by whatever syntax, share its slot.</summary>
internal sealed class Slot(ITypeSymbol declaredType, TypeNode type)
{
    private readonly List<(Step Step, Slot Slot)> _children = [];
    private readonly Dictionary<Step, Slot> _childrenByStep = [];

    /// <summary>The type as declared, with its nullable annotations.</summary>
    public ITypeSymbol DeclaredType => declaredType;

    public TypeNode Type => type;

    public bool CanBeNull { get; set; }

    /// <summary>The only types that the slot can hold, where it is a variant's value.</summary>
    public IReadOnlyList<TypeNode>? Alternatives { get; set; }

    /// <summary>A length or a count, which is never negative.</summary>
    public bool IsLength { get; set; }

    /// <summary>A generated Tag, which holds only named values of its enum.</summary>
    public bool IsTag { get; set; }

    public bool IsClosed => type.IsClosed || Alternatives is not null || IsTag;

    /// <summary>The most elements that any list pattern counts from the start, and from the end.</summary>
    public (int Prefix, int Suffix) ListReach { get; set; }

    public IReadOnlyList<(Step Step, Slot Slot)> Children => _children;

    public Slot Child(Step step, Func<Slot> create)
    {
        if (!_childrenByStep.TryGetValue(step, out var child))
        {
            _childrenByStep[step] = child = create();
            _children.Add((step, child));
        }

        return child;
    }
}

internal enum StepKind
{
    /// <summary>A property or a field.</summary>
    Member,

    /// <summary>An element of a tuple, or an output of a hand-written Deconstruct.</summary>
    Position,

    /// <summary>An element of a list; a negative index counts from the end.</summary>
    Element,

    /// <summary>Something that the check cannot relate to anything else.</summary>
    Opaque,
}

/// <summary>The way from a slot to one of its parts.</summary>
internal readonly record struct Step(StepKind Kind, ISymbol? Symbol = null, int Index = 0)
{
    public bool Equals(Step other) => Kind == other.Kind && Index == other.Index && SymbolEqualityComparer.Default.Equals(Symbol, other.Symbol);

    public override int GetHashCode() => Index ^ SymbolEqualityComparer.Default.GetHashCode(Symbol);
}
