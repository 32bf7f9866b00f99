using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;
using static Venum.Generators.Exhaustiveness.PatternPrinter;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Writes the positional, property and list patterns for the parts that are read on one type.</summary>
internal static class StructurePrinter
{
    private const int LongestSpelledList = 16;

    /// <summary>
    /// The patterns to join by 'and'. The first has the type's name, which is empty where the input has that type anyway.
    /// </summary>
    public static IEnumerable<string> Print(ITypeSymbol type, string name, List<Part> parts, IReadOnlyDictionary<Slot, Fact> facts)
    {
        var list = TakeList(parts, facts);
        var positional = TakePositional(type, prefersPositions: name.Length > 0, parts);
        var properties = CSharp.List(parts.Select(part => $"{CSharp.Identifier(part.Step.Definition!.Name)}: {part.Text}"));

        var first = name + (positional.Count > 0 ? Parenthesize(positional[0]) : "");
        var needsBraces = properties.Length > 0 || (name.Length == 0 && positional is [[_], ..]);
        first = (needsBraces ? $"{first} {Braces(properties)}" : first).TrimStart();

        // One pattern in parentheses with no type before it would be read as parenthesised, unless braces follow.
        var others = positional.Skip(1).Select(positions => Parenthesize(positions) + (positions.Count == 1 ? " { }" : ""));
        return others.Prepend(first).Append(list).Where(piece => piece.Length > 0);
    }

    private static string Parenthesize(List<string> positions) => $"({CSharp.List(positions)})";

    private static string Braces(string properties) => properties.Length == 0 ? "{ }" : $"{{ {properties} }}";

    private static string Take(List<Part> parts, Func<Step, bool> isWanted)
    {
        var index = parts.FindIndex(part => isWanted(part.Step));
        if (index < 0)
        {
            return Anything;
        }

        var text = parts[index].Text;
        parts.RemoveAt(index);
        return text;
    }

    /// <summary>Takes out the parts that go in parentheses: one list of positions for the tuple, or for each Deconstruct.</summary>
    private static List<List<string>> TakePositional(ITypeSymbol type, bool prefersPositions, List<Part> parts)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            bool IsElement(Step step) => step is { Kind: StepKind.Position, Definition: null };
            return parts.Exists(part => IsElement(part.Step))
                ? [[.. tuple.TupleElements.Select((_, index) => Take(parts, step => IsElement(step) && step.Index == index))]]
                : [];
        }

        var used = parts.Select(part => part.Step.Definition).OfType<IMethodSymbol>();
        var offered = prefersPositions ? type.OriginalDefinition.GetMembers("Deconstruct").OfType<IMethodSymbol>().Take(1) : [];
        var methods = used.Concat(offered).Distinct<IMethodSymbol>(SymbolEqualityComparer.Default).ToList();
        return [.. methods.Select(method => TakeOutputs(method, parts)).Where(positions => positions.Exists(text => text != Anything))];
    }

    private static List<string> TakeOutputs(IMethodSymbol deconstruct, List<Part> parts) =>
        [.. Members.Outputs(deconstruct).Select((output, index) => TakeOutput(deconstruct, output, index, parts))];

    private static string TakeOutput(IMethodSymbol deconstruct, IParameterSymbol output, int index, List<Part> parts)
    {
        var text = Take(parts, step => step.Kind == StepKind.Position && step.Index == index && step.Definition.IsSameAs(deconstruct));
        return text == Anything && Members.PropertyBehind(deconstruct, output) is { } property
            ? Take(parts, step => step.Kind == StepKind.Member && step.Definition!.Name == property.Name)
            : text;
    }

    /// <summary>Takes out the elements, and an exact length.</summary>
    private static string TakeList(List<Part> parts, IReadOnlyDictionary<Slot, Fact> facts)
    {
        var elements = parts.FindAll(part => part.Step.Kind == StepKind.Element);
        if (elements.Count == 0)
        {
            return "";
        }

        parts.RemoveAll(elements.Contains);
        if (parts.Find(part => part.Slot.IsLength) is { } length
            && facts[length.Slot].Scalar?.Value is decimal exact and <= LongestSpelledList)
        {
            parts.Remove(length);
            var count = (int)exact;
            string Element(int index) => Take(elements, step => step.Index == index || step.Index == index - count);
            return $"[{CSharp.List(Enumerable.Range(0, count).Select(Element))}]";
        }

        var front = Math.Max(0, elements.Max(part => part.Step.Index) + 1);
        var back = Math.Max(0, -elements.Min(part => part.Step.Index));
        IEnumerable<string> Run(int first, int count) =>
            Enumerable.Range(first, count).Select(index => Take(elements, step => step.Index == index));
        return $"[{CSharp.List(Run(0, front).Append("..").Concat(Run(-back, back)))}]";
    }
}
