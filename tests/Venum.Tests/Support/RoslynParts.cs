using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Tests.Support;

/// <summary>The generators, analyzers and fixes, found as a compiler finds them.</summary>
internal static class RoslynParts
{
    public static Assembly GeneratorAssembly { get; } = Load("Venum.Generators");

    public static ISourceGenerator[] Generators { get; } =
        [.. Create<IIncrementalGenerator>(GeneratorAssembly).Select(generator => generator.AsSourceGenerator())];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [.. Create<DiagnosticAnalyzer>(GeneratorAssembly)];

    public static CodeFixProvider[] Fixes { get; } = [.. Create<CodeFixProvider>(Load("Venum.CodeFixes"))];

    private static Assembly Load(string name) => Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, name + ".dll"));

    private static IEnumerable<T> Create<T>(Assembly assembly) =>
        assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type));
}
