using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>
/// What the request delegate generator has written, and the program as it saw it: without Venum's generated code.
/// </summary>
internal sealed class RequestDelegates
{
    private readonly Lazy<Compilation> _seen;
    private readonly Lazy<string> _text;
    private readonly Lazy<bool> _isMalformed;

    private RequestDelegates(Compilation compilation, SyntaxTree output)
    {
        _seen = new(() =>
            compilation.RemoveSyntaxTrees(compilation.SyntaxTrees.Where(tree => tree.IsGenerated() || tree == output)));
        _text = new(() => output.ToString());
        _isMalformed = new(() => output.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error));
    }

    /// <summary>Null if that generator is off.</summary>
    public static RequestDelegates? In(Compilation compilation) =>
        compilation.SyntaxTrees.FirstOrDefault(IsOutput) is { } output ? new(compilation, output) : null;

    /// <summary>Whether it binds the venum, and has found no way to do so from text.</summary>
    public bool CannotParse(INamedTypeSymbol venum)
    {
        var written = venum.Declarations().FirstOrDefault(part => _seen.Value.ContainsSyntaxTree(part.SyntaxTree));
        if (written is null || !_text.Value.Contains(venum.WithNullableAnnotation(NullableAnnotation.None).Qualified()))
        {
            return false;
        }

        var seen = _seen.Value.GetSemanticModel(written.SyntaxTree).GetDeclaredSymbol(written)!;
        return !seen.SelfAndBases().Concat(seen.AllInterfaces)
            .Any(part => !part.GetMembers("TryParse").IsEmpty || !part.GetMembers("BindAsync").IsEmpty);
    }

    /// <summary>Whether it has left a gap in its code where the lambda's return type belongs.</summary>
    public bool CannotInfer(LambdaExpressionSyntax lambda) =>
        _isMalformed.Value
        && _seen.Value.GetSemanticModel(lambda.SyntaxTree).GetSymbolInfo(lambda).Symbol is IMethodSymbol seen
        && seen.ReturnType.Parts().Any(part => part is IErrorTypeSymbol { Name: "" });

    private static bool IsOutput(SyntaxTree tree) =>
        tree.FilePath.EndsWith("GeneratedRouteBuilderExtensions.g.cs", StringComparison.Ordinal);
}
