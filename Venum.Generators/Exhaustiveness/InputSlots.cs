using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Makes the slot of a switch's input, from what the expression says about its value.</summary>
internal sealed class InputSlots(PartSlots parts, SemanticModel model, CancellationToken cancellation)
{
    private readonly QueryValues _queries = new(model, cancellation);

    public Slot Of(IOperation input) => Of(input, parent: null);

    private Slot Of(IOperation input, Slot? parent)
    {
        input = WithoutBuiltInConversions(input);

        // A conversion that the user defined gives another value than the expression has.
        var info = model.GetTypeInfo(input.Syntax, cancellation);
        var (type, nullability) = input is IConversionOperation { IsImplicit: true }
            ? (input.Type, info.ConvertedNullability)
            : (info.Type ?? input.Type, info.Nullability);
        var slot = parts.Create(parent, type ?? throw new UndecidedException());
        Refine(slot, input);

        var annotations = Annotated.Of(type);
        var canBeNull = nullability.FlowState == NullableFlowState.None
            ? annotations.CanBeNull
            : nullability.FlowState == NullableFlowState.MaybeNull;
        var inQuery = input is IConversionOperation ? null : _queries.Of(input.Syntax);
        var isNullableInQuery = !canBeNull && inQuery is { CanBeNull: true };
        (annotations, canBeNull) = (annotations.Or(inQuery ?? annotations), canBeNull || isNullableInQuery);
        if (slot.Alternatives is { } cases)
        {
            var isPlainValue = Origin(input) is IPropertyReferenceOperation;
            var mayHoldNull = cases.Any(member => member.Annotations.CanBeNull) || !isPlainValue;
            canBeNull = mayHoldNull && (canBeNull || nullability.FlowState == NullableFlowState.None);
        }

        var confirmsNull = new Lazy<bool>(() =>
            isNullableInQuery || input is IConversionOperation { IsImplicit: true } || MayBeNullBeforeTheArms(input.Syntax));
        slot.Note(new Reading(Route: default, Member: null, slot.Type, annotations with { CanBeNull = canBeNull }, confirmsNull));
        if (input is ITupleOperation { Syntax: TupleExpressionSyntax } tuple)
        {
            for (var index = 0; index < tuple.Elements.Length; index++)
            {
                slot.Child(new Step(StepKind.Position, slot.Type, Index: index), () => Of(tuple.Elements[index], slot));
            }
        }

        return slot;
    }

    private static IOperation WithoutBuiltInConversions(IOperation value) =>
        value is IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand: { Type: not null } operand } conversion
        && !conversion.GetConversion().IsTupleConversion
            ? WithoutBuiltInConversions(operand)
            : value;

    private void Refine(Slot slot, IOperation input)
    {
        var origin = Origin(input);
        while (origin is IConditionalAccessOperation access)
        {
            origin = access.WhenNotNull;
        }

        if (origin is IPropertyReferenceOperation { Instance: { } instance } reference)
        {
            var owner = model.GetTypeInfo(instance.Syntax, cancellation).Type ?? reference.Property.ContainingType;
            parts.Refine(slot, reference.Property, [_queries.Of(instance.Syntax) ?? Annotated.Of(owner)]);
        }
    }

    /// <summary>The expression itself, or for a local that is set only once, its initializer.</summary>
    private IOperation Origin(IOperation value)
    {
        if (value is ILocalReferenceOperation { Local: { IsRef: false, DeclaringSyntaxReferences: [var declaration] } local }
            && declaration.GetSyntax(cancellation) is VariableDeclaratorSyntax { Initializer.Value: var initializer } declarator
            && declarator.Parent?.Parent is LocalDeclarationStatementSyntax statement
            && !initializer.Span.Contains(value.Syntax.Span)
            && model.GetOperation(declarator, cancellation) is IVariableDeclaratorOperation { Initializer.Value: var assigned }
            && assigned.Syntax.SpanStart < value.Syntax.SpanStart
            && !IsWrittenAgain(local, statement))
        {
            return Origin(assigned);
        }

        return value;
    }

    private bool IsWrittenAgain(ILocalSymbol local, LocalDeclarationStatementSyntax declaration)
    {
        var scope = declaration.Ancestors().First(node => node is BlockSyntax or CompilationUnitSyntax);
        var uses = scope.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == local.Name && local.IsSameAs(model.GetSymbolInfo(name, cancellation).Symbol))
            .ToList();
        var expressions = uses.Select(name => name.AncestorsAndSelf().OfType<ExpressionSyntax>().Last());
        return uses.Exists(IsExtendedByReference) || expressions.Distinct().Any(expression =>
            model.AnalyzeDataFlow(expression) is not { Succeeded: true } flow
            || flow.WrittenInside.Contains(local, SymbolEqualityComparer.Default));
    }

    // Data flow overlooks that the members of extension(ref T) may write to their receiver.
    private bool IsExtendedByReference(IdentifierNameSyntax use) =>
        use.Ancestors().First(node => node is not ParenthesizedExpressionSyntax) is ExpressionSyntax access
        && model.GetSymbolInfo(access, cancellation).Symbol?.ContainingType is { } owner
        && NewerCompilers.ExtensionParameter(owner) is { RefKind: RefKind.Ref };

    // An arm such as 'null' or '{ }' makes the compiler doubt the input even before the switch. It cannot see through an array.
    private bool MayBeNullBeforeTheArms(SyntaxNode input)
    {
        const string Opening = "new[] { ";
        var edited = input.Parent is PostfixUnaryExpressionSyntax forgiven ? forgiven : input;
        var trial = Trial.Of(model, new TextChange(edited.Span, $"{Opening}{edited} }}[0]"));
        var moved = trial.SyntaxTree.GetRoot(cancellation)
            .FindNode(new TextSpan(edited.SpanStart + Opening.Length, edited.Span.Length), getInnermostNodeForTie: true);
        return trial.GetTypeInfo(moved, cancellation).Nullability.FlowState != NullableFlowState.NotNull;
    }
}
