using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Conversions;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Results;

/// <summary>
/// Reports a branch that lands in another case than it would alone. C# finds one type for all branches and converts only that,
/// so <c>b ? 7 : default</c> is an <c>int</c> before it is an optional.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BranchAnalyzer() : VenumAnalyzer(Rules.BranchChangesCase)
{
    protected override void Register(AnalysisContext context) => context.OnConversion(Check);

    private static IEnumerable<Diagnostic> Check(ConversionSite site)
    {
        if (site.From is null || !Landing.HasCases(site.To.WithoutNullable()))
        {
            yield break;
        }

        var branches = Branches.Of(site).FindAll(ReachesConversion);
        var canFix = new Lazy<bool>(() => !site.IsCall && branches.TrueForAll(ConvertsImplicitly));
        foreach (var branch in branches)
        {
            if (Landing.Through(site.Method!, branch) is { } together && Alone(branch) is { } alone && together.DiffersFrom(alone))
            {
                yield return Report(branch, together, alone, canFix.Value ? Fix(branch) : null);
            }
        }
    }

    // As the only argument of a call, "default" would choose no case at all.
    private static bool ReachesConversion(Branch branch) =>
        branch.HasSiblings && !(branch.SkipsNull && branch.IsNull) && !(branch.Site.IsCall && branch.IsDefault);

    private static Landing? Alone(Branch branch) => branch.IsDefault ? Landing.OfDefault(branch.Site.To) : branch.Alone() switch
    {
        { MethodSymbol: { } method } => Landing.Through(method, branch),
        { Exists: true, IsUserDefined: false } when branch.IsNull => Landing.OfDefault(branch.Site.To),
        _ => null,
    };

    /// <summary>The left side of <c>??</c> must stay nullable, so there the right side is the one that names the target.</summary>
    private static Rewording? Fix(Branch branch)
    {
        var reworded = branch.Fallback is { } right ? Branches.Leaves(right).Find(leaf => !leaf.SkipsNull) : branch;
        return reworded is { Path: [], SkipsNull: false } && CanGiveItsType(reworded) ? Rewording.Pinning(reworded, Alone(reworded)) : null;
    }

    // Once one branch has the type of the target, the others must convert to that without the help of a cast.
    private static bool ConvertsImplicitly(Branch branch) => branch.IsDefault
        || ((branch with { Site = branch.Site with { IsCast = false } }).Alone() is { Exists: true } conversion
            && conversion.MethodSymbol.IsSameAs(branch.Alone().MethodSymbol));

    // C# infers no type from two that convert to each other, as a variant and object do.
    private static bool CanGiveItsType(Branch branch) =>
        branch.MayBeTargetTyped || !branch.Site.Compilation.HasImplicitConversion(branch.Site.To, branch.Site.From);

    private static Diagnostic Report(Branch branch, Landing together, Landing alone, Rewording? fix)
    {
        var remedy = fix is null ? "Give it a statement of its own"
            : fix.Syntax == branch.Syntax ? $"Write {fix}"
            : $"Write {fix} after the ??";
        var written = branch.Site.Model.GetConstantValue(branch.Syntax).HasValue ? Rewording.Quote(branch.Syntax) : null;
        object[] arguments = [together.Describe(Converted(branch) ?? written), branch.Site.From!.Short(), alone.Describe(written), remedy];
        return fix?.ToDiagnostic(Rules.BranchChangesCase, branch.Syntax, arguments)
            ?? Diagnostic.Create(Rules.BranchChangesCase, branch.Syntax.GetLocation(), arguments);
    }

    /// <summary>The value of a constant that no longer looks as it was written.</summary>
    private static string? Converted(Branch branch) => branch.Site.Model.GetConstantValue(branch.Syntax).Value switch
    {
        _ when branch.IsNull => "null",
        char code when branch.Site.From!.WithoutNullable() is { IsValueType: true, SpecialType: not SpecialType.System_Char } =>
            Print((int)code),
        { } value when branch.IsDefault => Print(value),
        _ => null,
    };

    private static string? Print(object value) => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
}
