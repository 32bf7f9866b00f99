using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Writes a set of unmatched values as a pattern that compiles at the switch.</summary>
internal sealed class PatternPrinter(SemanticModel model, int position)
{
    private const string Anything = "_";
    private const int LongestSpelledList = 16;

    private readonly Dictionary<ITypeSymbol, string> _names = new(SymbolEqualityComparer.Default);

    public string Print(Slot slot, IReadOnlyDictionary<Slot, Fact> facts)
    {
        if (!facts.TryGetValue(slot, out var fact))
        {
            return Anything;
        }

        if (fact.Type is not { } type)
        {
            return "null";
        }

        var name = type == slot.Type && slot.Alternatives is null ? "" : Name(type.Symbol);
        if (fact.Scalar is { Value: { } value })
        {
            var needsType = name.Length > 0 && value is not (string or bool) && type.Symbol.TypeKind != TypeKind.Enum;
            return (needsType ? name + " and " : "") + Literal(value, type.Symbol);
        }

        var parts = slot.Children.Where(child => child.Step.Kind != StepKind.Opaque)
            .Select(child => new Part(child.Step, child.Slot, Print(child.Slot, facts))).Where(part => part.Text != Anything).ToList();
        var list = PrintList(parts, facts);
        var interfaces = fact.AlsoIs.Where(other => other != slot.Type && !type.IsWithin(other)).Select(other => other.Symbol).ToList();
        var pieces = new List<string?> { PrintStructure(type.Symbol, name, [.. parts.Where(part => !IsDeclaredBy(part, interfaces))]), list };
        pieces.AddRange(interfaces.Select(other => PrintStructure(other, Name(other), [.. parts.Where(part => IsDeclaredBy(part, [other]))])));
        pieces.Add(fact.Scalar is { } range ? PrintRange(range, type.Symbol) : null);
        pieces.AddRange(fact.IsNot.Where(other => !type.Excludes(other)).Select(other => $"not {Name(other.Symbol)}"));

        var text = string.Join(" and ", pieces.Where(piece => !string.IsNullOrEmpty(piece)));
        var admitsNull = text.Length == 0 || text.StartsWith("not ", StringComparison.Ordinal);
        return slot.CanBeNull && admitsNull ? (text.Length == 0 ? "not null" : $"not null and {text}") : text.Length == 0 ? Anything : text;
    }

    private static bool IsDeclaredBy(Part part, List<ITypeSymbol> types) => types.Any(type => type.IsSameAs(part.Step.Symbol?.ContainingType));

    private static string At(List<Part> parts, Func<Step, bool> isStep) => parts.FirstOrDefault(part => isStep(part.Step))?.Text ?? Anything;

    private static string PrintStructure(ITypeSymbol type, string name, List<Part> parts)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple && parts.Count > 0)
        {
            return $"({CSharp.List(tuple.TupleElements.Select((_, index) => At(parts, step => step.Kind == StepKind.Position && step.Index == index)))})";
        }

        var positional = "";
        var deconstruct = parts.Where(part => part.Step.Kind == StepKind.Position).Select(part => part.Step.Symbol).OfType<IMethodSymbol>()
            .Concat(name.Length == 0 ? [] : type.GetMembers("Deconstruct").OfType<IMethodSymbol>()).FirstOrDefault();
        if (deconstruct is not null)
        {
            var tests = Deconstruction.Outputs(deconstruct).Select((output, index) => Deconstruction.PropertyBehind(deconstruct, output) is { } property
                ? new Func<Step, bool>(step => step.Kind == StepKind.Member && step.Symbol!.Name == property.Name)
                : step => step.Kind == StepKind.Position && step.Index == index && step.Symbol.IsSameAs(deconstruct)).ToList();
            if (parts.Any(part => tests.Any(test => test(part.Step))))
            {
                positional = $"({CSharp.List(tests.Select(test => At(parts, test)))})";
                parts = [.. parts.Where(part => !tests.Any(test => test(part.Step)))];
            }
        }

        var properties = CSharp.List(parts.Where(part => part.Step.Kind == StepKind.Member).Select(part => $"{CSharp.Identifier(part.Step.Symbol!.Name)}: {part.Text}"));

        // One pattern in parentheses with no type before it would be read as parenthesised, unless braces follow.
        var needsBraces = properties.Length > 0 || (name.Length == 0 && positional.Length > 0 && Deconstruction.Outputs(deconstruct!).Count == 1);
        return $"{name}{positional}{(needsBraces ? $" {{ {properties} }}" : "")}".TrimStart();
    }

    /// <summary>Takes the elements, and an exact length, out of the parts.</summary>
    private static string? PrintList(List<Part> parts, IReadOnlyDictionary<Slot, Fact> facts)
    {
        var elements = parts.Where(part => part.Step.Kind == StepKind.Element).ToList();
        if (elements.Count == 0)
        {
            return null;
        }

        parts.RemoveAll(elements.Contains);
        IEnumerable<string> Run(int first, int count) => Enumerable.Range(first, count).Select(index => At(elements, step => step.Index == index));
        if (parts.FirstOrDefault(part => part.Slot.IsLength) is { } length && facts[length.Slot].Scalar?.Value is decimal exact and <= LongestSpelledList)
        {
            parts.Remove(length);
            var count = (int)exact;
            return $"[{CSharp.List(Enumerable.Range(0, count).Select(index => At(elements, step => step.Index == index || step.Index == index - count)))}]";
        }

        var (front, back) = (Math.Max(0, elements.Max(part => part.Step.Index) + 1), Math.Max(0, -elements.Min(part => part.Step.Index)));
        return $"[{CSharp.List(Run(0, front).Append("..").Concat(Run(-back, back)))}]";
    }

    private string PrintRange(ScalarClass range, ITypeSymbol type)
    {
        if (range.IsEverythingElse)
        {
            var excluded = range.Line.Points.Select(point => Literal(point, type)).ToList();
            return excluded.Count switch { 0 => "not " + Literal(double.NaN, type), 1 => $"not {excluded[0]}", _ => $"not ({string.Join(" or ", excluded)})" };
        }

        var bounds = new[] { range.Below is { } below ? $"> {Literal(below, type)}" : null, range.Above is { } above ? $"< {Literal(above, type)}" : null };
        return string.Join(" and ", bounds.OfType<string>());
    }

    private string Literal(object value, ITypeSymbol type) => (value, type.SpecialType) switch
    {
        (decimal number, _) when type.TypeKind == TypeKind.Enum =>
            type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => field.ConstantValue is { } named && Scalars.Normalize(named, type).Equals(value)) is { } member
                ? $"{Name(type)}.{CSharp.Identifier(member.Name)}"
                : $"({Name(type)})({CSharp.Literal(number).TrimEnd('m')})",
        (decimal number, SpecialType.System_Char) => CSharp.Literal((char)number),
        (decimal number, not SpecialType.System_Decimal) => CSharp.Literal(number).TrimEnd('m'),
        (double number, SpecialType.System_Single) => CSharp.Literal((float)number),
        (double and > long.MinValue and < long.MaxValue, _) => CSharp.Literal(value).TrimEnd('d'),
        _ => CSharp.Literal(value),
    };

    private string Name(ITypeSymbol type)
    {
        if (!_names.TryGetValue(type, out var name))
        {
            _names[type] = name = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToMinimalDisplayString(model, position);
        }

        return name;
    }

    private sealed record Part(Step Step, Slot Slot, string Text);
}
