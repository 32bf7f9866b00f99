using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests;

/// <summary>Keeps the source as docs/contributing.md describes it.</summary>
public class SourceTreeTests
{
    [Theory]
    [InlineData(
        "Venum.Core/Json",
        "Venum.Json.",
        "Shared Errors Tokens Tags Values Contracts Patterns Cases Taggings Constants Containers Setup Schemas")]
    [InlineData(
        "Venum.Generators",
        "Venum.Generators.",
        "Model Diagnostics Symbols Emit Parsing Clashes Variants Conversions Exhaustiveness Analyzers")]
    public void A_folder_uses_only_those_before_it(string root, string rootNamespace, string order)
    {
        var folders = order.Split(' ');
        var backwards =
            from folder in folders
            from file in SourcesIn(Path.Combine(root, folder))
            from directive in Parse(file).Usings
            let name = directive.Name.ToString()
            where name.StartsWith(rootNamespace, StringComparison.Ordinal)
            let used = Array.IndexOf(folders, name[rootNamespace.Length..].Split('.')[0])
            where used < 0 || used > Array.IndexOf(folders, folder)
            select $"{file} uses {name}";
        backwards.ShouldBeEmpty();
    }

    [Fact]
    public void Each_type_of_the_product_has_a_file_of_its_name()
    {
        var files = Directory.GetDirectories(Repository.Root, "Venum.*").SelectMany(SourcesIn).ToList();
        var hidden =
            from file in files
            from type in Parse(file).DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            let name = (type as BaseTypeDeclarationSyntax)?.Identifier.Text ?? (type as DelegateDeclarationSyntax)?.Identifier.Text
            where name is not null && name != Path.GetFileName(file).Split('.', '{')[0]
            select $"{name} in {file}";
        files.ShouldNotBeEmpty();
        hidden.ShouldBeEmpty();
    }

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repository.Root, file).Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static CompilationUnitSyntax Parse(string file) => SyntaxFactory.ParseCompilationUnit(
        File.ReadAllText(file), options: UserCode.ParseOptions.WithPreprocessorSymbols("NET9_0_OR_GREATER"));
}
