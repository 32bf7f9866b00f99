using Microsoft.CodeAnalysis;

namespace Venum.Generators.Diagnostics;

/// <summary>Adds to a list of problems.</summary>
internal static class ProblemList
{
    public static void Add(this List<Problem> problems, ISymbol symbol, DiagnosticDescriptor rule, params string[] arguments) =>
        problems.Add(Problem.At(symbol.Locations[0], rule, arguments));
}
