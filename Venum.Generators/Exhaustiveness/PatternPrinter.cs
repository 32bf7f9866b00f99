using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Writes a set of unmatched values as a pattern for the switch.</summary>
/// <remarks>
/// Each side of 'and' sees the type that the side before it has narrowed to. So exclusions come first, and each member follows its
/// type.
/// </remarks>
internal sealed class PatternPrinter(SemanticModel model, int position)
{
    public const string Anything = "_";

    private readonly Dictionary<ITypeSymbol, string> _names = new(SymbolEqualityComparer.IncludeNullability);

    public string Print(Slot slot, IReadOnlyDictionary<Slot, Fact> facts)
    {
        if (!facts.TryGetValue(slot, out var fact))
        {
            return Anything;
        }

        if (fact.Type is null)
        {
            return "null";
        }

        var types = fact.AlsoIs.Insert(0, fact.Type);
        var main = (fact.Scalar is null ? null : types.Find(IsScalar)) ?? fact.Type;
        var name = main == slot.Type && slot.Alternatives is null ? "" : Name(Spelling(main, slot));
        var literals = new Literals(Name);
        if (fact.Scalar is { Value: { } value })
        {
            var showsItsType = value is string or bool || main.Symbol.TypeKind == TypeKind.Enum;
            var needsType = name.Length > 0 && (!showsItsType || ConvertsToAnotherCase(main, slot));
            return (needsType ? name + " and " : "") + literals.Of(value, main.Symbol);
        }

        var parts = Parts(slot, main, facts).ToLookup(part => part.Host);
        var further = types
            .Where(type => !main.IsWithin(type) && !slot.Type.IsWithin(type))
            .Union(parts.Select(group => group.Key))
            .Where(type => type != main);
        var exclusions = fact.IsNot.Where(other => !types.Exists(other.Excludes)).Select(other => $"not {Name(other.Symbol)}").ToList();
        var structure = StructurePrinter.Print(main.Symbol, name, [.. parts[main]], facts).ToList();
        var range = fact.Scalar is { } scalar ? literals.Range(scalar, main.Symbol) : "";
        var rest = further.SelectMany(type => StructurePrinter.Print(type.Symbol, Name(type.Symbol), [.. parts[type]], facts)).ToList();

        // A bare 'object' would ask about null, for which the compiler would then want an arm.
        if (slot.Union is not null && structure is ["object"])
        {
            structure = ["object _"];
        }

        // A pattern that follows the name of a native union tests its content, so no further type can stand there.
        if (IsNativeUnion(main))
        {
            rest = slot.ContentAs(main) is { } content && facts.ContainsKey(content) ? [Print(content, facts)] : [];
        }

        var admitsNull = structure.Count + rest.Count == 0 && (range.Length == 0 || fact.Scalar!.IsEverythingElse);
        string[] pieces = [slot.CanBeNull && admitsNull ? NotNull(slot) : "", .. exclusions, .. structure, range, .. rest];
        return string.Join(" and ", pieces.Where(piece => piece.Length > 0).DefaultIfEmpty(Anything));
    }

    // On a native union, the compiler refuses a constant that could also be converted to an earlier case.
    private bool ConvertsToAnotherCase(TypeNode type, Slot slot) =>
        slot.Union is not null
        && slot.Alternatives!.Any(other => other.Type != type && model.Compilation.HasImplicitConversion(type.Symbol, other.Type.Symbol));

    // On a native union, 'not null' would leave out one that holds null.
    private string NotNull(Slot slot) => IsNativeUnion(slot.Type) ? "{ }" : "not null";

    private bool IsNativeUnion(TypeNode type) => NewerCompilers.IsCSharp15(model.Compilation) && NewerCompilers.IsUnion(type.Symbol);

    private static bool IsScalar(TypeNode type) =>
        type.Symbol is { TypeKind: TypeKind.Struct or TypeKind.Enum } or { SpecialType: SpecialType.System_String };

    // A case is named with the annotations of the value that is switched on, whatever an arm has spelled.
    private static ITypeSymbol Spelling(TypeNode type, Slot slot)
    {
        var leaves = slot.DeclaredType is INamedTypeSymbol { IsGenericType: true } union && slot.Type.IsClosed
            ? union.Leaves().SelectMany(ClosedTypes.Lineage)
            : [];
        return leaves.FirstOrDefault(leaf => leaf.IsSameAs(type.Symbol)) ?? type.Symbol;
    }

    /// <summary>Whether the name of a step's member means that member on this type too.</summary>
    private static bool Offers(TypeNode type, Step step)
    {
        if (step.Kind != StepKind.Member || !type.IsWithin(step.Owner!))
        {
            return false;
        }

        var found = type.Symbol.SelfAndBases().SelectMany(part => part.GetMembers(step.Definition!.Name)).FirstOrDefault();
        return found is not null && Members.Root(found).OriginalDefinition.IsSameAs(Members.Root(step.Definition!).OriginalDefinition);
    }

    private IEnumerable<Part> Parts(Slot slot, TypeNode main, IReadOnlyDictionary<Slot, Fact> facts)
    {
        foreach (var (step, child) in slot.Children.Where(child => child.Step.Kind != StepKind.Opaque && child.Slot.Union is null))
        {
            var text = Print(child, facts);
            if (text == Anything)
            {
                continue;
            }

            // Where the value's own type hides the member or lacks it, the part is read as an arm has read it.
            var route = Offers(main, step)
                ? step with { Owner = main }
                : Gap.Applicable(child, facts).Select(reading => reading.Route).FirstOrDefault();
            yield return new Part(route.Owner is null ? step : route, child, text);
        }
    }

    private string Name(ITypeSymbol type)
    {
        if (!_names.TryGetValue(type, out var name))
        {
            _names[type] = name = WithoutParentheses(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated));
        }

        return name;
    }

    // In a pattern, a tuple's usual name would be read as positions.
    private string WithoutParentheses(ITypeSymbol type)
    {
        var name = type.ToMinimalDisplayString(model, position);
        while (type is IArrayTypeSymbol array)
        {
            type = array.ElementType;
        }

        if (!name.StartsWith("(", StringComparison.Ordinal) || type.WithoutNullable() is not INamedTypeSymbol tuple)
        {
            return name;
        }

        var arguments = tuple.TypeArguments.Select(argument => argument.ToMinimalDisplayString(model, position));
        return CSharp.Generic("System.ValueTuple", arguments) + name.Substring(name.LastIndexOf(')') + 1);
    }
}
