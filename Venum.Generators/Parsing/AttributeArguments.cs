using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>
/// An attribute's arguments as they are written. <see cref="AttributeData"/> drops those that it cannot bind, without a word.
/// </summary>
internal sealed class AttributeArguments(AttributeSyntax syntax, SemanticModel model)
{
    public AttributeSyntax Syntax => syntax;

    public SemanticModel Model => model;

    /// <summary>The constructor's arguments, with arrays taken apart.</summary>
    public IEnumerable<ExpressionSyntax> Positional => All.Where(argument => argument.NameEquals is null).SelectMany(Items);

    private IEnumerable<AttributeArgumentSyntax> All => syntax.ArgumentList?.Arguments ?? [];

    public static AttributeArguments? Of(AttributeData? attribute, SemanticModel model) =>
        attribute?.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax syntax ? new(syntax, model.For(syntax)) : null;

    /// <summary>The value or the items that a property is set to; null if it is not set.</summary>
    public IEnumerable<ExpressionSyntax>? Named(string property) =>
        All.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property) is { } argument ? Items(argument) : null;

    /// <summary>Reports each argument whose value is not known yet, and returns whether there is none.</summary>
    public bool CheckResolved(List<Problem> problems)
    {
        var unresolved = All.SelectMany(Items).Where(IsUnresolved).ToList();
        foreach (var expression in unresolved)
        {
            problems.Add(Problem.At(expression.GetLocation(), Rules.Unresolved, expression.ToString(), "Write out its value"));
        }

        return unresolved.Count == 0;
    }

    private static IEnumerable<ExpressionSyntax> Items(AttributeArgumentSyntax argument) => Items(argument.Expression);

    private static IEnumerable<ExpressionSyntax> Items(ExpressionSyntax expression) => expression switch
    {
        CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression),
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        ArrayCreationExpressionSyntax array => array.Initializer?.Expressions ?? [],
        ParenthesizedExpressionSyntax parenthesized => Items(parenthesized.Expression),
        CastExpressionSyntax { Type: ArrayTypeSyntax } cast => Items(cast.Expression),
        _ => [expression],
    };

    private bool IsUnresolved(ExpressionSyntax expression) =>
        expression is not TypeOfExpressionSyntax
        && expression.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken))
        && !model.GetConstantValue(expression).HasValue;
}
