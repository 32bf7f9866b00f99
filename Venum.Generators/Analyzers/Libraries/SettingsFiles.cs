using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Analyzers.Libraries;

/// <summary>The appsettings files of a project, as one call of the binder sees them.</summary>
internal sealed class SettingsFiles(AnalyzerOptions options, IInvocationOperation call)
{
    private const string AnyKey = "[^:]+";

    // A comment, a string with the colon that makes it a key, a bracket, or any other value.
    private static readonly Regex s_token = new("""//.*|/\*[\s\S]*?\*/|"(?<text>(?:[^"\\]|\\.)*)"(?<colon>\s*:)?|[\[\]{}]|[\w.+-]+""");

    /// <summary>The name of a file that has keys below the value's own; null if there is none, or in doubt.</summary>
    public string? FileWithParts(FilledType filled)
    {
        var steps = filled.Steps.Select(step => step is null ? AnyKey : Regex.Escape(KeyOf(step)));
        var path = string.Join(":", SectionsIn(call, hops: 0).Select(Regex.Escape).Concat(steps));
        var below = new Regex($"^{path}:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return Read().Where(file => KeysOf(file.Text).Any(below.IsMatch)).Select(file => file.Name).FirstOrDefault();
    }

    private static string KeyOf(IPropertySymbol property)
    {
        var renaming = property.Attribute("Microsoft.Extensions.Configuration.ConfigurationKeyNameAttribute");
        return renaming?.ConstructorArguments is [{ Value: string name }] ? name : property.Name;
    }

    /// <summary>The names of the sections that an expression enters, from the outside in.</summary>
    private static IEnumerable<string> SectionsIn(IOperation expression, int hops) => expression switch
    {
        IArgumentOperation { Parameter.Name: "key" or "configSectionPath" } key => [key.Value.ConstantValue.Value as string ?? "?"],
        ILocalReferenceOperation local when hops < 4 && InitializerOf(local) is { } value => SectionsIn(value, hops + 1),
        _ => expression.ChildOperations.SelectMany(part => SectionsIn(part, hops)),
    };

    private static IOperation? InitializerOf(ILocalReferenceOperation use) =>
        use.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var value }
            ? use.SemanticModel!.GetOperation(value)
            : null;

    /// <summary>The key of each value, as in <c>Shop:Lights:0</c>. All items of an array have the index 0.</summary>
    private static IEnumerable<string> KeysOf(string json)
    {
        List<string> open = [];
        string? key = null;
        foreach (var token in s_token.Matches(json).Cast<Match>().Where(token => token.Value[0] != '/'))
        {
            if (token.Value is "[" or "{")
            {
                open.Add(key ?? "0");
            }
            else if (token.Value is "]" or "}")
            {
                open = [.. open.Take(open.Count - 1)];
            }
            else if (!token.Groups["colon"].Success)
            {
                yield return string.Join(":", open.Skip(1).Append(key ?? "0"));
            }

            key = token.Groups["colon"].Success ? token.Groups["text"].Value : null;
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
