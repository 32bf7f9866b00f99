using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>The attribute of C# 15 unions, which frameworks before .NET 11 lack. The compiler accepts any copy of it.</summary>
internal static class UnionPolyfill
{
    private const string Name = KnownNames.NativeUnionAttribute;

    // One generator cannot see what another writes, so these are recognised by their settings.
    private static readonly Rival[] s_rivals =
    [
        new("PolySharp.SourceGenerators", Since: new(1, 17), "PolySharpIncludeGeneratedTypes", "PolySharpExcludeGeneratedTypes",
            Covers: entry => entry == Name),
        new("Meziantou.Polyfill", Since: new(1, 0, 134), "MeziantouPolyfill_IncludedPolyfills", "MeziantouPolyfill_ExcludedPolyfills",
            Covers: entry => entry == "*" || $"T:{Name}".StartsWith(entry, StringComparison.Ordinal)),
    ];

    public static string Source => new CodeWriter("System.Runtime.CompilerServices")
        .Gap()
        .Line("internal sealed partial class UnionAttribute : global::System.Attribute { }")
        .ToString();

    // Another assembly's internal copy may be one of several.
    public static bool IsDeclared(Compilation compilation) => compilation.GetTypesByMetadataName(Name)
        .Any(type => type.DeclaredAccessibility == Accessibility.Public || type.ContainingAssembly.IsSameAs(compilation.Assembly));

    public static bool IsWrittenByAnotherGenerator(AnalyzerConfigOptions project) => s_rivals.Any(rival => rival.Writes(project));

    /// <param name="Assembly">The generator's assembly.</param>
    /// <param name="Since">Its first version that has the attribute.</param>
    /// <param name="Included">The project's property that lists the only types to write, unless it is empty.</param>
    /// <param name="Excluded">The one that lists types not to write.</param>
    /// <param name="Covers">Whether an entry of those lists means the attribute.</param>
    private sealed record Rival(string Assembly, Version Since, string Included, string Excluded, Func<string, bool> Covers)
    {
        // No setting tells the version.
        private bool IsNewEnough => AppDomain.CurrentDomain.GetAssemblies()
            .Select(loaded => loaded.GetName())
            .Any(loaded => loaded.Name == Assembly && loaded.Version >= Since);

        public bool Writes(AnalyzerConfigOptions project) =>
            Entries(project, Included) is { } included
            && (included.Count == 0 || included.Any(Covers))
            && Entries(project, Excluded)?.Any(Covers) != true
            && IsNewEnough;

        /// <summary>Null if the project does not have the generator.</summary>
        private static List<string>? Entries(AnalyzerConfigOptions project, string property) =>
            project.TryGetValue($"build_property.{property}", out var list)
                ? [.. list.Split(',', ';', '|').Select(entry => entry.Trim()).Where(entry => entry.Length > 0)]
                : null;
    }
}
