using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Symbols;

/// <summary>The words that may name a constant or a case, so that an analyzer need not bind any other.</summary>
internal static class CaseNames
{
    private static readonly ConditionalWeakTable<Compilation, HashSet<string>> s_ofCompilations = new();
    private static readonly ConditionalWeakTable<IAssemblySymbol, List<string>> s_ofAssemblies = new();

    public static bool MayNameCase(this Compilation compilation, string word) =>
        s_ofCompilations.GetValue(compilation, Find).Contains(word);

    private static HashSet<string> Find(Compilation compilation) =>
    [
        .. compilation.SourceModule.ReferencedAssemblySymbols.Where(UsesVenum).Append(compilation.Assembly)
            .SelectMany(assembly => s_ofAssemblies.GetValue(assembly, static found => [.. Within(found.GlobalNamespace)])),
        .. compilation.SyntaxTrees.SelectMany(Aliases),
    ];

    private static bool UsesVenum(IAssemblySymbol assembly) =>
        assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(used => used.Name == KnownNames.CoreAssembly);

    private static IEnumerable<string> Within(INamespaceOrTypeSymbol scope)
    {
        var inner = scope is INamespaceSymbol space ? space.GetMembers() : scope.GetTypeMembers().Cast<INamespaceOrTypeSymbol>();
        return inner.SelectMany(Within).Concat(scope is INamedTypeSymbol type && type.IsCase() ? [type.Name] : []);
    }

    private static IEnumerable<string> Aliases(SyntaxTree tree) => tree.GetRoot()
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .Select(node => (node as UsingDirectiveSyntax)?.Alias?.Name.Identifier.ValueText)
        .OfType<string>();
}
