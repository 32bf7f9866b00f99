using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>
/// Reports a list of constants that Dapper's SQL uses after <c>IN</c>. Its handler writes it as one column, and never sees the SQL.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DapperListAnalyzer() : VenumAnalyzer(Rules.ListIsOneValue)
{
    private static readonly Regex s_commentOrText = new(@"--.*|/\*[\s\S]*?\*/|'[^']*'");
    private static readonly Regex s_list =
        new(@"\bIN\s*(?:[@:$](?<name>\w+)|\((?>(?:\s*[@:$](?<name>\w+)\s*(?=[,)])|[^(),]*),?)*\))", RegexOptions.IgnoreCase);

    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Argument);

    private static void Check(OperationAnalysisContext context)
    {
        if (context.Operation is not IArgumentOperation { Parameter: { Name: "param" or "parameters" } parameter } values
            || parameter.ContainingNamespace.Name != "Dapper"
            || values.Value is not IConversionOperation { Operand.Type: { } holder }
            || !context.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Venum.Dapper"))
        {
            return;
        }

        var sql = values.Parent!.ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Name is "sql" or "commandText");

        // Execute runs once for each item of a sequence.
        holder = holder.IsSequence() ? holder.ItemType() ?? holder : holder;
        var lists = holder.SelfAndBases().SelectMany(type => type.GetMembers()).OfType<IPropertySymbol>().Where(HoldsConstants).ToList();
        if (sql is null || lists.Count == 0)
        {
            return;
        }

        var text = s_commentOrText.Replace(string.Join(" ", KnownText(sql.Value)), " ");
        var names = s_list.Matches(text).Cast<Match>()
            .SelectMany(found => found.Groups["name"].Captures.Cast<Capture>(), (_, name) => name.Value)
            .ToList();
        foreach (var list in lists.Where(list => names.Contains(list.Name, StringComparer.OrdinalIgnoreCase)))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.ListIsOneValue, values.Syntax.GetLocation(), list.Name));
        }
    }

    private static bool HoldsConstants(IPropertySymbol property) => property.Type.WithoutNullable().ItemType().IsVenum();

    /// <summary>The constant parts of a text, also of one that a local variable starts with.</summary>
    private static IEnumerable<string> KnownText(IOperation text) => text switch
    {
        { ConstantValue: { HasValue: true, Value: string whole } } => [whole],
        ILocalReferenceOperation { Local.DeclaringSyntaxReferences: [var declaration] }
            when declaration.SyntaxTree == text.Syntax.SyntaxTree
            && text.SemanticModel!.GetOperation(declaration.GetSyntax()) is IVariableDeclaratorOperation { Initializer.Value: var first }
            && !first.Syntax.Span.Contains(text.Syntax.Span) => KnownText(first),
        IInterpolatedStringOperation or IInterpolatedStringTextOperation or IBinaryOperation => text.ChildOperations.SelectMany(KnownText),
        _ => ["?"],
    };
}
