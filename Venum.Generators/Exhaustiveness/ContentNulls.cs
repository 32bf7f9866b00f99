using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Venum.Generators.Emit;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Decides, as the compiler does, whether a switch needs an arm for a native union that holds null.</summary>
/// <remarks>
/// It does where a case admits null, or where an arm asks about null. The code before the switch can overrule the cases either way,
/// by an assignment or a test for null. The compiler has no API for that, and says nothing about null once it has found another gap,
/// so it is given a switch that lacks nothing else.
/// </remarks>
internal sealed class ContentNulls(IOperation input, CancellationToken cancellation)
{
    private const string NullNotHandled = "CS8655";

    // Without the discard, 'object' would itself ask about null.
    private const string AnyContent = "object _";

    private SemanticModel Model => input.SemanticModel!;

    public bool NeedsArm(Slot content)
    {
        var isDeclared = content.Alternatives!.Any(member => member.Annotations.CanBeNull);
        if (!Model.GetNullableContext(input.Syntax.SpanStart).WarningsEnabled())
        {
            return isDeclared;
        }

        // In a query the compiler forgets annotations, so its silence says nothing.
        if (content.IsAskedAboutNull || (isDeclared && input.Syntax.Ancestors().Any(node => node is QueryExpressionSyntax)))
        {
            return true;
        }

        var union = content.Parent!;
        var isTracked = union.Type == content.Union && !HasNoHistory(input);
        return isTracked && AllButNull(union, AnyContent) is { } pattern ? CompilerMissesNull(pattern) ?? isDeclared : isDeclared;
    }

    /// <summary>
    /// A pattern for the input that fails only where the slot is not null and fails the given one.
    /// Null if the way there is not through fields and properties, since the compiler follows no other.
    /// </summary>
    private static string? AllButNull(Slot slot, string pattern)
    {
        pattern += " or not { }";
        if (slot.Parent is not { } parent)
        {
            return pattern;
        }

        var step = parent.Children.First(child => child.Slot == slot).Step;
        var name = step switch
        {
            { Kind: StepKind.Member, Definition: { } member } => CSharp.Identifier(member.Name),
            { Kind: StepKind.Position, Definition: null } => $"Item{step.Index + 1}",
            _ => null,
        };
        return name is not null && parent.Type.IsWithin(step.Owner!) ? AllButNull(parent, $"{{ {name}: {pattern} }}") : null;
    }

    /// <summary>Whether the compiler is sure to know no more about the value than its type. That saves binding the member again.</summary>
    private bool HasNoHistory(IOperation? value) => value switch
    {
        IInvocationOperation or IAwaitOperation or IArrayElementReferenceOperation => true,
        ITupleOperation tuple => tuple.Elements.All(HasNoHistory),
        IConversionOperation { Conversion.IsIdentity: true } same => HasNoHistory(same.Operand),
        IMemberReferenceOperation member => HasNoHistory(member.Instance),
        IParameterReferenceOperation { Parameter.RefKind: not RefKind.Out, Parameter.Name: var name } => IsOnlyMention(name, value.Syntax),
        ILocalReferenceOperation { Local: var local } => IsOnlyMention(local.Name, value.Syntax) && StartsWithoutHistory(local),
        _ => false,
    };

    private bool StartsWithoutHistory(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
        {
            ForEachStatementSyntax => true,
            VariableDeclaratorSyntax declarator =>
                Model.GetOperation(declarator, cancellation) is IVariableDeclaratorOperation { Initializer.Value: var first }
                && first is IInvocationOperation or IAwaitOperation,
            _ => false,
        };

    private static bool IsOnlyMention(string name, SyntaxNode mention)
    {
        var member = mention.Ancestors()
            .First(node => node is (MemberDeclarationSyntax and not GlobalStatementSyntax) or CompilationUnitSyntax);
        return member.DescendantNodes().OfType<IdentifierNameSyntax>().All(other => other == mention || other.Identifier.ValueText != name);
    }

    /// <summary>Null where the compiler has another complaint about the pattern.</summary>
    private bool? CompilerMissesNull(string pattern)
    {
        var (before, after) = ($"(({input.Syntax}) ", $"switch {{ var __input and ({pattern}) => __input }})");
        var trial = Trial.Of(Model, new TextChange(input.Syntax.Span, before + after));
        var added = new TextSpan(input.Syntax.SpanStart + before.Length, after.Length);
        var found = trial.GetDiagnostics(added, cancellation).Where(diagnostic => added.Contains(diagnostic.Location.SourceSpan)).ToList();
        return found.Exists(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error || diagnostic.Id == "CS8509")
            ? null
            : found.Exists(diagnostic => diagnostic.Id == NullNotHandled);
    }
}
