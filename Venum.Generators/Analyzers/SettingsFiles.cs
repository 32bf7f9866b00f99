using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers;

/// <summary>The appsettings files of a project, as one call of the binder sees them.</summary>
internal sealed class SettingsFiles(AnalyzerOptions options, IInvocationOperation call)
{
    // A comment, a string with the colon that makes it a key, or a bracket.
    private static readonly Regex s_token = new("""//.*|/\*[\s\S]*?\*/|"(?<text>(?:[^"\\]|\\.)*)"(?<colon>\s*:)?|[\[\]{},]""");

    /// <summary>The name of a file that has an array or an object for the value; null if there is none, or in doubt.</summary>
    public string? FileWithParts(FilledType filled)
    {
        var isItem = filled.Property is { } holder && !holder.Type.WithoutNullable().IsSameAs(filled.Type);
        if (isItem || (filled.Property is null && !filled.Type.IsSameAs(call.Type?.WithoutNullable())))
        {
            return null;
        }

        var section = SectionOf(call);
        var key = filled.Property is { } property ? KeyOf(property) : null;
        return section is null && key is null ? null : Read()
            .Where(file => PathsWithParts(file.Text).Any(path => Matches($":{path}:", section, key)))
            .Select(file => file.Name)
            .FirstOrDefault();
    }

    private static bool Matches(string path, string? section, string? key) =>
        path.EndsWith($":{key ?? section}:", StringComparison.OrdinalIgnoreCase)
        && (section is null || path.IndexOf($":{section}:", StringComparison.OrdinalIgnoreCase) >= 0);

    private static string KeyOf(IPropertySymbol property) =>
        property.Attribute("Microsoft.Extensions.Configuration.ConfigurationKeyNameAttribute")?.ConstructorArguments is [{ Value: string name }]
            ? name
            : property.Name;

    private static string? SectionOf(IInvocationOperation call) => call.DescendantsAndSelf()
        .OfType<IArgumentOperation>()
        .Where(argument => argument.Parameter?.Name is "key" or "configSectionPath")
        .Select(argument => argument.Value.ConstantValue.Value as string)
        .LastOrDefault();

    /// <summary>The paths, as in <c>Shop:Lights</c>, whose values are arrays or objects that are not empty.</summary>
    private static IEnumerable<string> PathsWithParts(string json)
    {
        List<string> open = [];
        var (key, isEmpty) = ("", false);
        foreach (Match token in s_token.Matches(json))
        {
            if (token.Value is "[" or "{")
            {
                open.Add(key);
                (key, isEmpty) = ("", true);
            }
            else if (token.Value is "]" or "}" && open.Count > 0)
            {
                if (!isEmpty && open[^1].Length > 0)
                {
                    yield return string.Join(":", open.Where(part => part.Length > 0));
                }

                open.RemoveAt(open.Count - 1);
                (key, isEmpty) = ("", false);
            }
            else if (token.Value[0] != '/')
            {
                (key, isEmpty) = (token.Groups["colon"].Success ? token.Groups["text"].Value : "", false);
            }
        }
    }

    // The files are no input of the compiler, and a project reference brings no build step that could make them one.
#pragma warning disable RS1035
    private List<(string Name, string Text)> Read()
    {
        try
        {
            return options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.ProjectDir", out var folder)
                ? [.. Directory.GetFiles(folder, "appsettings*.json").Select(path => (Path.GetFileName(path), File.ReadAllText(path)))]
                : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
#pragma warning restore RS1035
}
