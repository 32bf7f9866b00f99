using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Tests.Manual;

/// <summary>Blocks of a page, compiled as one program whose lines have the numbers that they have in the page.</summary>
internal sealed class Example
{
    // A type of the global namespace comes before System.Console, which all tests share.
    private const string Prelude = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading.Tasks;
        using System.Runtime.CompilerServices;

        static class Console
        {
            public static readonly List<(int, string)> Printed = [];

            public static void WriteLine(string? text = "", [CallerLineNumber] int line = 0) => Printed.Add((line, text + "\n"));

            public static void WriteLine(object? value, [CallerLineNumber] int line = 0) => WriteLine($"{value}", line);
        }
        """;

    private readonly List<Part> _ownParts;

    /// <summary>Joins the blocks. They may use the directives and types of the others, unless they declare a type of that name.</summary>
    public Example(IEnumerable<Block> blocks, IEnumerable<Block> others)
    {
        _ownParts = [.. blocks.SelectMany(PartsOf)];
        var declared = _ownParts.Select(part => part.TypeName).ToHashSet();
        var borrowed = others.SelectMany(PartsOf)
            .Where(part => part.Node is UsingDirectiveSyntax || (part.TypeName is not null && !declared.Contains(part.TypeName)));

        var parts = _ownParts.Concat(borrowed).ToList();
        var usings = parts.Where(part => part.Node is UsingDirectiveSyntax).DistinctBy(part => part.Node.ToString());
        var members = parts.Where(part => part.Node is not UsingDirectiveSyntax).OrderBy(part => part.Node is not GlobalStatementSyntax);
        var source = string.Concat(usings.Concat(members).Select(part => $"\n#line {part.Line}\n{part.Node.ToFullString()}"));

        var hasStatements = parts.Any(part => part.Node is GlobalStatementSyntax);
        var kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        Code = new UserCode([source, Prelude], configure: options => options.WithOutputKind(kind), isComplete: true);
    }

    public UserCode Code { get; }

    /// <summary>The text of each comment that ends the line of a <c>Console.WriteLine</c>, and the line on which the call starts.</summary>
    public IEnumerable<(int Line, string Text)> CommentedOutputs =>
        from part in _ownParts
        from statement in part.Node.DescendantNodes().OfType<ExpressionStatementSyntax>()
        where statement.ToString().StartsWith("Console.WriteLine(", StringComparison.Ordinal)
        from comment in statement.GetTrailingTrivia()
        where comment.IsKind(SyntaxKind.SingleLineCommentTrivia)
        select (part.LineOf(statement.SpanStart), comment.ToString()[2..]);

    /// <summary>Runs the program, and gives what it printed with the line of each call.</summary>
    public List<(int Line, string Text)> Run()
    {
        var program = Code.ShouldBeClean().Load();
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            program.EntryPoint?.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        return (List<(int, string)>)program.GetType("Console").GetField("Printed").GetValue(null);
    }

    private static IEnumerable<Part> PartsOf(Block block)
    {
        var unit = SyntaxFactory.ParseCompilationUnit(block.Text, options: UserCode.ParseOptions);
        return unit.ChildNodes().Select(node => new Part(block, node));
    }

    /// <summary>A directive, a statement or a type.</summary>
    private sealed record Part(Block Block, SyntaxNode Node)
    {
        public int Line => LineOf(Node.FullSpan.Start);

        public string TypeName => (Node as BaseTypeDeclarationSyntax)?.Identifier.Text;

        public int LineOf(int position) => Block.Line + Block.Text.AsSpan(0, position).Count('\n');
    }
}
