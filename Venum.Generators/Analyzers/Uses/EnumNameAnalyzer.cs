using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Uses;

/// <summary>Reports a conversion between a venum and a plain enum that is sure to throw.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class EnumNameAnalyzer() : VenumAnalyzer(Rules.NoNamesake)
{
    protected override void Register(AnalysisContext context) => context.OnOperation(Check, OperationKind.Invocation);

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var (method, owner) = (call.TargetMethod, call.TargetMethod.ContainingType);
        if (method.TypeArguments is not [INamedTypeSymbol { TypeKind: TypeKind.Enum } plain] || !method.IsGenerated())
        {
            return;
        }

        var members = plain.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue);
        var isOfSet = method.Name is "FromFlags" or "ToFlags" && owner.Is(KnownNames.Set);
        var fault = (method.Name, call.Instance, call.Arguments) switch
        {
            _ when isOfSet && !plain.HasAttribute("System.FlagsAttribute") => $"'{plain.Short()}' is no set of flags. Give it [Flags]",
            ("FromEnum", _, [{ Value: IFieldReferenceOperation { Field: { HasConstantValue: true } given } }])
                when owner.IsVenum()
                    && !members.Any(member => Equals(member.ConstantValue, given.ConstantValue)
                    && owner.Cases().Any(constant => HasName(constant, member))) =>
                $"'{owner.Short()}' has no constant for '{plain.Short()}.{given.Name}'. Add one of that name, or an alias with [VenumName]",
            ("ToEnum", IPropertyReferenceOperation { Property: { ContainingType: var constant } property }, _)
                when owner.IsVenum() && constant.IsCase()
                    && property.IsSameAs(constant.InstanceProperty()) && !members.Any(member => HasName(constant, member)) =>
                $"'{plain.Short()}' has no member for '{constant.Short()}'. Add one of that name",
            _ => null,
        };
        if (fault is not null)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NoNamesake, call.Syntax.GetLocation(), fault));
        }
    }

    private static bool HasName(INamedTypeSymbol constant, IFieldSymbol member) =>
        constant.Name == member.Name || SpellingParser.Spellings(constant).Contains(member.Name);
}
