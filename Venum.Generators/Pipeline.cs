using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Clashes;
using Venum.Generators.Diagnostics;
using Venum.Generators.Model;
using Venum.Generators.Parsing;

namespace Venum.Generators;

/// <summary>The one shape of all generation: parse a marked type to a spec, then emit the spec.</summary>
internal static class Pipeline
{
    /// <summary>Reports the problems of the marked types, and gives their specs and the members that the user gave them.</summary>
    public static (IncrementalValuesProvider<TSpec> Specs, IncrementalValuesProvider<EquatableArray<UserMember>> UserMembers) Parse<TSpec>(
        this IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Parsed<TSpec>> parse)
        where TSpec : class
    {
        var parsed = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is TypeDeclarationSyntax,
            (marked, cancellation) => WithNames(parse(marked, cancellation), (INamedTypeSymbol)marked.TargetSymbol));

        // Problems hold positions, which every edit above them moves, so they take a branch of their own.
        context.Report(parsed.SelectMany(static (result, _) => result.Problems));
        IncrementalValuesProvider<TSpec> specs = parsed.Select(static (result, _) => result.Spec).Where(static spec => spec is not null)!;
        return (specs, parsed.Select(static (result, _) => result.UserMembers));
    }

    /// <summary>Adds the files, and reports the user's members that clash with what is in them.</summary>
    public static void Emit(
        this IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<(string HintName, string Text)> files,
        IncrementalValuesProvider<EquatableArray<UserMember>> userMembers)
    {
        context.RegisterSourceOutput(files, static (output, file) => output.AddSource(file.HintName, file.Text));
        var generated = files
            .Select(static (file, cancellation) => GeneratedMembers.In(file.Text, cancellation))
            .Collect()
            .Select(static (all, _) => all.SelectMany(members => members).ToLookup(member => (member.Owner, member.Name)));
        context.Report(userMembers.Combine(generated).SelectMany(static (both, _) => both.Left
            .Where(own => both.Right[(own.Member.Owner, own.Member.Name)].Any(own.Member.ClashesWith))
            .Select(own => own.Clash)));
    }

    public static void Report(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Problem> problems) =>
        context.RegisterSourceOutput(problems, static (output, problem) => output.ReportDiagnostic(problem.ToDiagnostic()));

    private static (TSpec? Spec, EquatableArray<Problem> Problems, EquatableArray<UserMember> UserMembers) WithNames<TSpec>(
        Parsed<TSpec> parsed, INamedTypeSymbol type)
        where TSpec : class => parsed.Spec is null
        ? (null, parsed.Problems, default)
        : (parsed.Spec, parsed.Problems.Concat(HiddenTypeParameters.Of(type)).ToEquatable(), UserMember.AllOf(type));
}
