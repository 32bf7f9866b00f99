using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Conversions;

/// <summary>Takes an expression apart wherever C# infers one type for several values.</summary>
internal static class Branches
{
    public static List<Branch> Of(ConversionSite site) => Leaves(new(site, site.Source, site.Path)
    {
        SkipsNull = site is { Path: [], SkipsNull: true },
        MayBeTargetTyped = site is { Path: [], SkipsNull: false },
    });

    /// <summary>The branches that cannot be taken apart, in the order of the source. A chain of <c>?:</c> may be very long.</summary>
    public static List<Branch> Leaves(Branch whole)
    {
        List<Branch> leaves = [];
        Stack<Branch> open = new([whole]);
        while (open.Count > 0)
        {
            var branch = open.Pop();
            if (Parts(branch) is not { } parts)
            {
                leaves.Add(branch);
                continue;
            }

            foreach (var part in parts.Reverse())
            {
                open.Push(part);
            }
        }

        return leaves;
    }

    private static IEnumerable<Branch>? Parts(Branch branch) => (branch.Syntax, branch.Path) switch
    {
        (ThrowExpressionSyntax, _) => [],
        (ParenthesizedExpressionSyntax inner, _) => [branch with { Syntax = inner.Expression }],
        (CheckedExpressionSyntax inner, _) => [branch with { Syntax = inner.Expression }],
        (PostfixUnaryExpressionSyntax inner, _) when inner.IsKind(SyntaxKind.SuppressNullableWarningExpression) =>
            [branch with { Syntax = inner.Operand }],
        (ConditionalExpressionSyntax choice, _) => Fork(branch, [choice.WhenTrue, choice.WhenFalse]),
        (SwitchExpressionSyntax choice, _) => Fork(branch, choice.Arms.Select(arm => arm.Expression)),
        (BinaryExpressionSyntax choice, _) when choice.IsKind(SyntaxKind.CoalesceExpression) => Sides(branch, choice),
        (TupleExpressionSyntax tuple, [>= 0 and var position, ..]) when position < tuple.Arguments.Count =>
            [Inside(branch) with { Syntax = tuple.Arguments[position].Expression }],
        (ImplicitArrayCreationExpressionSyntax array, [ConversionSite.Items, ..]) => Fork(Inside(branch), Items(array.Initializer)),
        (ImplicitStackAllocArrayCreationExpressionSyntax array, [ConversionSite.Items, ..]) =>
            Fork(Inside(branch), Items(array.Initializer)),
        (ElementAccessExpressionSyntax item, _) when IsInferredArray(item.Expression) =>
            [branch with { Syntax = item.Expression, Path = [ConversionSite.Items, .. branch.Path] }],
        (InvocationExpressionSyntax or AwaitExpressionSyntax or ConditionalAccessExpressionSyntax, _)
            when InferringCalls.Sources(branch.Syntax, branch.Site.Model) is { } sources =>
            Fork(branch with { MayBeTargetTyped = false }, sources),
        _ => null,
    };

    private static IEnumerable<Branch> Fork(Branch branch, IEnumerable<ExpressionSyntax> parts) =>
        parts.Select(part => branch with { Syntax = part, HasSiblings = true, Fallback = null });

    private static Branch[] Sides(Branch branch, BinaryExpressionSyntax coalesce)
    {
        var right = branch with { Syntax = coalesce.Right, HasSiblings = true, MayBeTargetTyped = false, Fallback = null };
        var left = right with { Syntax = coalesce.Left };

        // A null inside a tuple or an array does not lead to the right side.
        return [branch.Path is [] ? left with { SkipsNull = true, Fallback = right } : left, right];
    }

    private static Branch Inside(Branch branch) => branch with { Path = [.. branch.Path.Skip(1)], MayBeTargetTyped = false };

    private static IEnumerable<ExpressionSyntax> Items(InitializerExpressionSyntax list) =>
        list.Expressions.SelectMany(item => item is InitializerExpressionSyntax row ? Items(row) : [item]);

    private static bool IsInferredArray(ExpressionSyntax syntax) => syntax is ParenthesizedExpressionSyntax inner
        ? IsInferredArray(inner.Expression)
        : syntax is ImplicitArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax;
}
