using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Venum.CodeFixes;

/// <summary>The edits that complete a JSON context.</summary>
internal static class JsonContextSyntax
{
    private const string Json = "global::System.Text.Json.Serialization";
    private const string Converter = "typeof(global::Venum.VenumJsonConverter)";

    public static TypeDeclarationSyntax Complete(TypeDeclarationSyntax context, bool addConverter, IEnumerable<string> missingTypes)
    {
        var additions = missingTypes.Select(arguments => $"{Json}.JsonSerializable({arguments})").ToList();
        var options = context.AttributeLists
            .SelectMany(list => list.Attributes)
            .FirstOrDefault(attribute => attribute.Name.ToString().Contains("JsonSourceGenerationOptions"));
        if (addConverter && options is not null)
        {
            context = context.ReplaceNode(options, WithConverter(options));
        }
        else if (addConverter)
        {
            additions.Add($"{Json}.JsonSourceGenerationOptions(Converters = [{Converter}])");
        }

        return WithAttributes(context, additions);
    }

    public static TypeDeclarationSyntax Mark(TypeDeclarationSyntax declaration) =>
        WithAttributes(declaration, [$"{Json}.JsonConverter({Converter})"]);

    public static TypeDeclarationSyntax SpellOut(TypeDeclarationSyntax declaration, INamedTypeSymbol type, bool isAbstract, bool isCase)
    {
        if (isCase && !declaration.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())))
        {
            declaration = declaration.InsertModifier(0, SyntaxKind.PublicKeyword);
        }

        declaration = declaration.InsertModifier(
            declaration.Modifiers.IndexOf(SyntaxKind.PartialKeyword), isAbstract ? SyntaxKind.AbstractKeyword : SyntaxKind.SealedKeyword);
        if (!isCase || declaration.BaseList?.Types[0].Type.ToString().Contains(type.ContainingType.Name) == true)
        {
            return declaration;
        }

        var parent = SimpleBaseType(ParseTypeName(type.ContainingType.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)));
        if (declaration.BaseList is { } interfaces)
        {
            var comma = Token(default, SyntaxKind.CommaToken, TriviaList(Space));
            return declaration.WithBaseList(
                interfaces.WithTypes(SeparatedList<BaseTypeSyntax>([parent, comma, .. interfaces.Types.GetWithSeparators()])));
        }

        var end = declaration.ParameterList?.CloseParenToken ?? declaration.Identifier;
        var colon = Token(TriviaList(Space), SyntaxKind.ColonToken, TriviaList(Space));
        var baseList = BaseList(colon, SingletonSeparatedList<BaseTypeSyntax>(parent.WithTrailingTrivia(end.TrailingTrivia)));
        return declaration.ReplaceToken(end, end.WithTrailingTrivia()).WithBaseList(baseList);
    }

    private static TypeDeclarationSyntax WithAttributes(TypeDeclarationSyntax declaration, List<string> attributes)
    {
        var lists = attributes.Select(text => Shorten(ParseMemberDeclaration($"[{text}] class C {{ }}")!.AttributeLists[0]));
        if (declaration.AttributeLists.LastOrDefault() is not { } last)
        {
            return declaration.WithoutLeadingTrivia().WithAttributeLists(List(lists)).WithLeadingTrivia(declaration.GetLeadingTrivia());
        }

        var indentation = last.GetLeadingTrivia().Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        var ending = last.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).DefaultIfEmpty(Space);
        return declaration.AddAttributeLists([.. lists.Select(list => list.WithLeadingTrivia(indentation).WithTrailingTrivia(ending))]);
    }

    private static AttributeSyntax WithConverter(AttributeSyntax options)
    {
        var existing = options.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Converters");
        var types = (existing?.DescendantNodes().OfType<TypeOfExpressionSyntax>().Select(type => type.ToString()) ?? []).Append(Converter);
        var others = options.ArgumentList?.Arguments.Where(argument => argument != existing).Select(argument => argument.ToString()) ?? [];
        return options.WithArgumentList(
            Shorten(ParseAttributeArgumentList($"({string.Join(", ", others.Append($"Converters = [{string.Join(", ", types)}]"))})")!));
    }

    private static TNode Shorten<TNode>(TNode node)
        where TNode : SyntaxNode => node.WithAdditionalAnnotations(Simplifier.Annotation);
}
