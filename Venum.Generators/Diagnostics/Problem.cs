using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Venum.Generators.Model;

namespace Venum.Generators.Diagnostics;

/// <summary>A diagnostic in a form that the generator's pipeline can cache: it holds no syntax tree.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, string Path, TextSpan Span, LinePositionSpan Lines, EquatableArray<string> Arguments)
{
    public static Problem At(Location location, DiagnosticDescriptor rule, params string[] arguments) =>
        new(rule, location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span, arguments.ToEquatable());

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location.Create(Path, Span, Lines), [.. Arguments]);
}

internal static class ProblemList
{
    public static void Add(this List<Problem> problems, ISymbol symbol, DiagnosticDescriptor rule, params string[] arguments) =>
        problems.Add(Problem.At(symbol.Locations[0], rule, arguments));
}
