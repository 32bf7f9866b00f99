using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Conversions;

/// <summary>What to write around an expression, or in its place. A message quotes it, and a code fix applies it.</summary>
/// <param name="Syntax">The expression.</param>
/// <param name="Before">The text before it.</param>
/// <param name="After">The text after it; null if the expression itself goes.</param>
internal sealed record Rewording(ExpressionSyntax Syntax, string Before, string? After = null)
{
    private const int LongestQuote = 30;

    /// <summary>The text that makes a branch say its case, so that its siblings' type cannot claim it.</summary>
    public static Rewording Pinning(Branch branch, Landing? landing)
    {
        var (site, syntax) = (branch.Site, branch.Syntax);

        // Only a cast gives a nullable type, which a branch needs if it, or a sibling that takes its type, may be null.
        var mayBeNull = site.To.IsNullableValue() && (!branch.MayBeTargetTyped || branch.Type.IsNullableValue());
        return landing?.Kind switch
        {
            LandingKind.None when !mayBeNull => new(syntax, $"{Owner(branch, mayBeShort: true)}.None"),
            LandingKind.Null or LandingKind.Invalid => new(syntax, $"default({site.NameOf(site.To)})"),
            LandingKind.Ok or LandingKind.Error when !mayBeNull && !branch.Type.IsResultHalf() =>
                new(syntax, $"{Owner(branch, FitsHalf(branch, landing))}.{landing.Kind}(", ")"),
            _ when IsPrimary(syntax) => new(syntax, $"({site.NameOf(site.To)})", ""),
            _ => new(syntax, $"({site.NameOf(site.To)})(", ")"),
        };
    }

    /// <summary>The text of an expression; null if it would clutter a message.</summary>
    public static string? Quote(ExpressionSyntax syntax) =>
        syntax.Span.Length <= LongestQuote && syntax.ToString() is var text && !text.Contains('\n') ? text : null;

    public override string ToString() => After is null ? Before : $"{Before}{Quote(Syntax) ?? "..."}{After}";

    public Diagnostic ToDiagnostic(DiagnosticDescriptor rule, SyntaxNode place, params object[] arguments)
    {
        var properties = ImmutableDictionary<string, string?>.Empty
            .Add(FixContract.TextBefore, Before)
            .Add(FixContract.TextAfter, After);
        return Diagnostic.Create(rule, place.GetLocation(), [Syntax.GetLocation()], properties, arguments);
    }

    /// <summary>The optional or the result, or its namesake whose members need no type arguments.</summary>
    private static string Owner(Branch branch, bool mayBeShort)
    {
        // Siblings that are optionals or results themselves would claim the short form too.
        var isShort = mayBeShort && branch.MayBeTargetTyped && !Landing.HasCases(branch.Site.From!.WithoutNullable());
        var target = branch.Site.To.WithoutNullable();
        return branch.Site.NameOf(isShort ? target.ContainingNamespace.GetTypeMembers(target.Name, arity: 0)[0] : target);
    }

    // A half converts only if it has exactly the type of its side.
    private static bool FitsHalf(Branch branch, Landing landing) =>
        branch.Site.To.WithoutNullable() is INamedTypeSymbol { TypeArguments: var halves }
        && halves[landing.Kind == LandingKind.Ok ? 0 : 1].IsSameAs(branch.Type)
        && !branch.IsNull;

    private static bool IsPrimary(ExpressionSyntax syntax) =>
        syntax is LiteralExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
            or ElementAccessExpressionSyntax or ObjectCreationExpressionSyntax or InterpolatedStringExpressionSyntax;
}
