using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>
/// The switch's input or a part of it. Patterns that are sure to read the same value, by whatever syntax, share its slot.
/// </summary>
/// <remarks>
/// Two slots for one value only cost a proof. One slot for two values, or a slot that holds more than it says, makes a proof wrong.
/// </remarks>
internal sealed class Slot(Slot? parent, ITypeSymbol declaredType, TypeNode type)
{
    private readonly List<(Step Step, Slot Slot)> _children = [];
    private readonly Dictionary<Step, Slot> _childrenByStep = [];

    public Slot? Parent => parent;

    public ITypeSymbol DeclaredType => declaredType;

    public TypeNode Type => type;

    /// <summary>The ways in which patterns read the slot.</summary>
    public List<Reading> Readings { get; } = [];

    /// <summary>The only types that the slot can hold, where it is the value of a variant or of a native union.</summary>
    public IReadOnlyList<Alternative>? Alternatives { get; set; }

    /// <summary>The native union whose content this is, once a pattern has opened that.</summary>
    public TypeNode? Union { get; set; }

    /// <summary>Whether a pattern asks if it is null. The compiler then takes it that it can be.</summary>
    public bool IsAskedAboutNull { get; set; }

    /// <summary>A length or a count that is never negative.</summary>
    public bool IsLength { get; set; }

    /// <summary>A generated Tag, which holds only named values of its enum.</summary>
    public bool IsTag { get; set; }

    /// <summary>For a value that can change: how many guards that may change it come before each arm that reads it.</summary>
    public HashSet<int> GuardsBefore { get; } = [];

    /// <summary>Whether two patterns may find different values in it.</summary>
    public bool MayChange { get; set; }

    /// <summary>The outcome of a pattern that the check does not understand, so that values which seem to be left may not exist.</summary>
    public bool IsBeyondTheCheck { get; set; }

    /// <summary>Whether its cases are Venum's to check. Those of a native union or a closed class are only if one is Venum's.</summary>
    public bool IsClosed => type.HoldsVenumType || IsTag || (Alternatives is not null && (Union is null || HasVenumCase));

    /// <summary>Whether it is closed, or is a native union whose content is.</summary>
    public bool IsOrHoldsClosed => IsClosed || ContentAs(type) is { IsClosed: true };

    public bool CanBeNull => Readings.Exists(reading => reading.Annotations.CanBeNull);

    /// <summary>The most elements that any list pattern counts from the start, and from the end.</summary>
    public (int Prefix, int Suffix) ListReach { get; set; }

    public IReadOnlyList<(Step Step, Slot Slot)> Children => _children;

    public IEnumerable<Slot> SelfAndDescendants => _children.SelectMany(child => child.Slot.SelfAndDescendants).Prepend(this);

    private bool HasVenumCase => Union?.Symbol.VariantCases() is not null || Alternatives!.Any(member => member.Type.HoldsVenumType);

    /// <summary>The slot of its content, given that it is this native union.</summary>
    public Slot? ContentAs(TypeNode union)
    {
        foreach (var (_, child) in _children)
        {
            if (child.Union == union)
            {
                return child;
            }
        }

        return null;
    }

    /// <summary>What is declared of the slot's value, given that it has this type.</summary>
    public IEnumerable<Annotated> AnnotationsAs(TypeNode matched) => Alternatives is null
        ? Readings.Select(reading => reading.Annotations)
        : Alternatives.Where(alternative => !alternative.Type.Excludes(matched)).Select(alternative => alternative.Annotations);

    public Slot Child(Step step, Func<Slot> create)
    {
        if (!_childrenByStep.TryGetValue(step, out var child))
        {
            _childrenByStep[step] = child = create();
            _children.Add((step, child));
        }

        return child;
    }

    public void Note(Reading reading)
    {
        var index = Readings.FindIndex(known => known.Route == reading.Route);
        if (index < 0)
        {
            Readings.Add(reading);
        }
        else
        {
            Readings[index] = reading with { Annotations = reading.Annotations.Or(Readings[index].Annotations) };
        }
    }
}
