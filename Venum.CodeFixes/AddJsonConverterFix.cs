using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using Venum.Generators.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

/// <summary>Adds Venum's converter to the options that are given a JSON context.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddJsonConverterFix))]
[Shared]
internal sealed class AddJsonConverterFix() : DocumentFix(FixContract.JsonOptionsId, "Add VenumJsonConverter to these options")
{
    private static readonly ExpressionSyntax s_converter =
        ParseExpression("new global::Venum.VenumJsonConverter()").WithAdditionalAnnotations(Simplifier.Annotation);

    protected override SyntaxNode? Target(SyntaxNode root, Diagnostic diagnostic) => OptionsOf(root, diagnostic) switch
    {
        null => null,
        BaseObjectCreationExpressionSyntax creation => creation,
        var named => Holder(named),
    };

    protected override SyntaxNode Rewrite(SyntaxNode node, IEnumerable<Diagnostic> diagnostics)
    {
        var root = diagnostics.First().Location.SourceTree!.GetRoot();
        var uses = diagnostics.Select(diagnostic => OptionsOf(root, diagnostic)!).OrderBy(options => options.SpanStart);
        return node is BaseObjectCreationExpressionSyntax creation
            ? WithConverter(creation)
            : uses.GroupBy(options => options.ToString()).Select(same => same.First()).Reverse().Aggregate(node, AddBefore);
    }

    private static ExpressionSyntax? OptionsOf(SyntaxNode root, Diagnostic diagnostic) =>
        JsonOptionsSite.Of(root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true));

    /// <summary>What holds the statement that names the options; null if it can take no other statement.</summary>
    private static SyntaxNode? Holder(ExpressionSyntax options) =>
        options.Ancestors().First(node => node is StatementSyntax or LambdaExpressionSyntax or MemberDeclarationSyntax) switch
        {
            LambdaExpressionSyntax { ExpressionBody: InvocationExpressionSyntax or AssignmentExpressionSyntax } lambda => lambda,
            StatementSyntax { Parent: BlockSyntax block } => block,
            StatementSyntax { Parent: GlobalStatementSyntax { Parent: var file } } => file,
            _ => null,
        };

    // The converter comes first, because a context's constructor makes the options read-only.
    private static SyntaxNode AddBefore(SyntaxNode holder, ExpressionSyntax options)
    {
        var call = InvocationExpression(
            ParseExpression($"{options}.Converters.Add"), ArgumentList(SingletonSeparatedList(Argument(s_converter))));
        var add = ExpressionStatement(call).WithAdditionalAnnotations(Formatter.Annotation);
        return (holder, Holder(options)) switch
        {
            (BlockSyntax block, BlockSyntax original) => block.WithStatements(Insert(block.Statements, original.Statements, options, add)),
            (CompilationUnitSyntax file, CompilationUnitSyntax original) =>
                file.WithMembers(Insert(file.Members, original.Members, options, GlobalStatement(add))),
            (LambdaExpressionSyntax { ExpressionBody: { } body } lambda, _) =>
                lambda.WithBody(Block(add, ExpressionStatement(body.WithoutTrivia()))).WithAdditionalAnnotations(Formatter.Annotation),
            _ => holder,
        };
    }

    private static SyntaxList<TItem> Insert<TItem>(
        SyntaxList<TItem> items, SyntaxList<TItem> original, ExpressionSyntax options, TItem added)
        where TItem : SyntaxNode
    {
        var index = original.IndexOf(item => item.Span.Contains(options.Span));
        var indentation = items[index].GetLeadingTrivia().Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        var ending = items[index].GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).DefaultIfEmpty(Space);
        return items.ReplaceRange(items[index],
        [
            added.WithLeadingTrivia(items[index].GetLeadingTrivia()).WithTrailingTrivia(ending),
            items[index].WithLeadingTrivia(indentation),
        ]);
    }

    private static BaseObjectCreationExpressionSyntax WithConverter(BaseObjectCreationExpressionSyntax creation)
    {
        var settings = creation.Initializer ?? InitializerExpression(SyntaxKind.ObjectInitializerExpression);
        var listed = settings.Expressions
            .OfType<AssignmentExpressionSyntax>()
            .FirstOrDefault(setting => setting.Left.ToString() == "Converters");
        var converters = InitializerExpression(SyntaxKind.CollectionInitializerExpression, SingletonSeparatedList(s_converter));
        var assignment = AssignmentExpression(SyntaxKind.SimpleAssignmentExpression, IdentifierName("Converters"), converters);
        settings = listed?.Right is InitializerExpressionSyntax others
            ? settings.ReplaceNode(others, others.AddExpressions(s_converter))
            : settings.WithExpressions(settings.Expressions.Insert(0, assignment));
        return creation.WithInitializer(settings).WithAdditionalAnnotations(Formatter.Annotation);
    }
}
