using Microsoft.CodeAnalysis;

namespace Venum.Generators.Diagnostics;

/// <summary>The diagnostics for ASP.NET Core. Each has an entry in docs/diagnostics.md.</summary>
internal static class WebRules
{
    public static readonly DiagnosticDescriptor VenumNotSeenAsParsable = Rules.Rule(
        "VENUM410",
        "The request delegate generator cannot see that a venum is parsable",
        "The request delegate generator cannot see that '{0}' is parsable, so '{1}' would not bind. " +
        "Add ': Venum<{0}>' to the declaration of '{0}'.");

    public static readonly DiagnosticDescriptor ReturnTypeNotSeen = Rules.Rule(
        "VENUM411",
        "The request delegate generator cannot infer a handler's return type",
        "The request delegate generator cannot see the members that Venum generates, " +
        "so it cannot infer what this handler returns. Write the return type before the parameters, as in '{0} (...) => ...'.");
}
