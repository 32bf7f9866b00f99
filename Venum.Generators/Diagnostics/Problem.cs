using Microsoft.CodeAnalysis;
using Venum.Generators.Model;

namespace Venum.Generators.Diagnostics;

/// <summary>A diagnostic that compares by value, as the generator's pipeline needs.</summary>
/// <remarks>
/// It keeps the real location, not a copy of its text span, so that the compiler can drop an analyzer's identical report.
/// </remarks>
internal sealed record Problem(DiagnosticDescriptor Rule, Location Location, EquatableArray<string> Arguments)
{
    public static Problem At(Location location, DiagnosticDescriptor rule, params string[] arguments) =>
        new(rule, location, arguments.ToEquatable());

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, [.. Arguments]);
}
