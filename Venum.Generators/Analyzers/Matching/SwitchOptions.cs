using Microsoft.CodeAnalysis;
using Venum.Generators.Exhaustiveness;

namespace Venum.Generators.Analyzers.Matching;

/// <summary>Sets up the check as the project's settings ask.</summary>
internal static class SwitchOptions
{
    private const string UnnamedEnumValue = "CS8524";

    /// <summary>
    /// A C# enum can hold any number. Whoever has turned off the compiler's warning about that has said that theirs do not.
    /// </summary>
    public static SwitchCheck? CheckFor(IOperation? operation, Compilation compilation, CancellationToken cancellation)
    {
        if (operation is null)
        {
            return null;
        }

        var files = compilation.Options.SyntaxTreeOptionsProvider;
        var isSet = compilation.Options.SpecificDiagnosticOptions.TryGetValue(UnnamedEnumValue, out var severity)
            || (files is not null
                && (files.TryGetDiagnosticValue(operation.Syntax.SyntaxTree, UnnamedEnumValue, cancellation, out severity)
                    || files.TryGetGlobalDiagnosticValue(UnnamedEnumValue, cancellation, out severity)));
        var isQuiet = isSet && severity is ReportDiagnostic.Suppress or ReportDiagnostic.Hidden or ReportDiagnostic.Info;
        return SwitchCheck.For(operation, onlyNamedEnumValues: isQuiet);
    }
}
