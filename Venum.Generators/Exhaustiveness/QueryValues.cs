using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>
/// Where a value in a query expression may hold null.
/// The compiler forgets that for a range variable, so it is read from the variable's source.
/// </summary>
internal sealed class QueryValues(SemanticModel model, CancellationToken cancellation)
{
    private INamedTypeSymbol Sequence => model.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T);

    /// <summary>Null outside a query, where the compiler knows best.</summary>
    public Annotated? Of(SyntaxNode value) =>
        value is ExpressionSyntax expression && value.Ancestors().Any(node => node is QueryExpressionSyntax) ? Read(expression) : null;

    private static Annotated WithArguments(Annotated type, IEnumerable<Annotated> arguments) =>
        type.Or(type with { Arguments = [.. arguments] });

    // No flow analysis runs between clauses, so a test anywhere in the query is taken at its word.
    private static bool IsChecked(ExpressionSyntax value) =>
        value.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        || value.Ancestors().OfType<QueryExpressionSyntax>().Take(1)
            .SelectMany(query => query.DescendantNodes())
            .Any(test => Tests(test, value));

    private static bool Tests(SyntaxNode test, ExpressionSyntax value) => test.SpanStart < value.SpanStart && test switch
    {
        IsPatternExpressionSyntax pattern => pattern.Expression.IsEquivalentTo(value, topLevel: false),
        BinaryExpressionSyntax binary
            when binary.IsKind(SyntaxKind.IsExpression) || binary.Right.IsKind(SyntaxKind.NullLiteralExpression) =>
            binary.Left.IsEquivalentTo(value, topLevel: false),
        BinaryExpressionSyntax binary =>
            binary.Left.IsKind(SyntaxKind.NullLiteralExpression) && binary.Right.IsEquivalentTo(value, topLevel: false),
        _ => false,
    };

    private Annotated Read(ExpressionSyntax value)
    {
        var info = model.GetTypeInfo(value, cancellation);
        var canBeNull = info.Nullability.FlowState == NullableFlowState.MaybeNull;
        var seen = Annotated.Of(info.Type ?? model.Compilation.ObjectType) with { CanBeNull = canBeNull };
        var traced = value switch
        {
            ParenthesizedExpressionSyntax inner => Read(inner.Expression),
            IdentifierNameSyntax when model.GetSymbolInfo(value, cancellation).Symbol is IRangeVariableSymbol variable =>
                OfVariable(variable),
            MemberAccessExpressionSyntax access => OfMember(value, access.Expression),
            ElementAccessExpressionSyntax access => OfMember(value, access.Expression),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } => OfMember(value, access.Expression),
            AnonymousObjectCreationExpressionSyntax made =>
                WithArguments(seen, made.Initializers.Select(member => Read(member.Expression))),
            TupleExpressionSyntax { Arguments.Count: <= 7 } tuple =>
                WithArguments(seen, tuple.Arguments.Select(item => Read(item.Expression))),
            ConditionalExpressionSyntax choice => Read(choice.WhenTrue).Or(Read(choice.WhenFalse)),
            QueryExpressionSyntax query when seen.Arguments.Count == 1 =>
                OfResult(query.Body) is { } item ? WithArguments(seen, [item]) : null,
            _ => null,
        };
        return traced is null ? seen : seen.Or(traced with { CanBeNull = traced.CanBeNull && !IsChecked(value) });
    }

    private Annotated? OfVariable(IRangeVariableSymbol variable) =>
        variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
        {
            FromClauseSyntax { Type: { } written } => OfWritten(written),
            FromClauseSyntax from => ElementOf(from.Expression),
            JoinClauseSyntax { Type: { } written } => OfWritten(written),
            JoinClauseSyntax join => ElementOf(join.InExpression),
            JoinIntoClauseSyntax { Parent: JoinClauseSyntax join } =>
                ElementOf(join.InExpression) is { } item ? new(Sequence, CanBeNull: false, [item]) : null,
            LetClauseSyntax let => Read(let.Expression),
            QueryContinuationSyntax { Parent: QueryBodySyntax before } => OfEnding(before.SelectOrGroup),
            _ => null,
        };

    private Annotated? OfWritten(TypeSyntax written) =>
        model.GetTypeInfo(written, cancellation).Type is { } type
            ? Annotated.Of(type) with { CanBeNull = written is NullableTypeSyntax }
            : null;

    private Annotated? ElementOf(ExpressionSyntax source)
    {
        var items = Read(source);
        return TypeArguments.Infer(Sequence, [items], items)[Sequence.TypeParameters[0]];
    }

    private Annotated? OfResult(QueryBodySyntax body) => body.Continuation is { } more ? OfResult(more.Body) : OfEnding(body.SelectOrGroup);

    private Annotated? OfEnding(SelectOrGroupClauseSyntax ending) => ending switch
    {
        SelectClauseSyntax select => Read(select.Expression),
        GroupClauseSyntax group when model.Compilation.GetTypeByMetadataName("System.Linq.IGrouping`2") is { } grouping =>
            new(grouping, CanBeNull: false, [Read(group.ByExpression), Read(group.GroupExpression)]),
        _ => null,
    };

    /// <summary>What the owner's type arguments add to the member's declaration.</summary>
    private Annotated? OfMember(ExpressionSyntax use, ExpressionSyntax owner)
    {
        var member = model.GetSymbolInfo(use, cancellation).Symbol;
        var holder = Read(owner);
        if (member is null || member.ContainingType is { IsAnonymousType: true })
        {
            var names = holder.Type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Name).ToList();
            return holder.Arguments.ElementAtOrDefault(member is null ? 0 : names.IndexOf(member.Name));
        }

        var extension = (member as IMethodSymbol)?.ReducedFrom;
        var definition = extension ?? ((member as IFieldSymbol)?.CorrespondingTupleField ?? member).OriginalDefinition;
        var open = definition.ValueType() ?? (definition as IMethodSymbol)?.ReturnType;
        if (open is null || !open.MentionsTypeParameter())
        {
            return null;
        }

        var arguments = TypeArguments.Infer(extension?.Parameters[0].Type ?? definition.ContainingType, [holder], holder);
        return open.Parts().OfType<ITypeParameterSymbol>().All(parameter => arguments[parameter] is not null)
            ? Annotated.Of(open, arguments)
            : null;
    }
}
