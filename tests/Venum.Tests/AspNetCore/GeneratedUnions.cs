namespace Venum.Tests.AspNetCore;

/// <summary>
/// Writes a program whose unions hold each other in every way, and whose <c>Run()</c> gives values of the first.
/// </summary>
/// <remarks>Each value holds the number 777 and no other, so that a test can spoil it at its deepest places.</remarks>
internal sealed class GeneratedUnions(int seed, int count)
{
    private static readonly string[] Formats =
    [
        "",
        "TagName = \"kind\"",
        "Tagging = Tagging.Adjacent",
        "Tagging = Tagging.Adjacent, Fields = CaseFields.Array",
        "Tagging = Tagging.External",
        "Tagging = Tagging.External, Fields = CaseFields.Unwrapped",
        "Tagging = Tagging.None",
    ];

    /// <summary>A type that holds the union <c>#</c>, and a value of it that holds <c>@</c>.</summary>
    private static readonly (string Type, string Value)[] Holders =
    [
        ("#", "@"),
        ("#?", "@"),
        ("#[]", "new #[] { @ }"),
        ("Optional<#>", "Optional.Some<#>(@)"),
        ("Optional<List<#>>", "new List<#> { @ }"),
        ("Variant<int, #>", "Variant<int, #>.FromT1(@)"),
        ("Result<#, string>", "Result.Ok<#>(@)"),
        ("VenumMap<Side, #>", "VenumMap<Side, #>.Filled(@)"),
        ("Dictionary<string, #>", "new Dictionary<string, #> { [\"k\"] = @ }"),
        ("BoxOf#", "new BoxOf#(@, default)"),
        ("Optional<BoxOf#[]>", "new[] { new BoxOf#(@, new[] { new BoxOf#(@, default) }) }"),
    ];

    private readonly Random _random = new(seed);

    public string Write()
    {
        var values = Enumerable.Range(0, count).Select(choice => $"MakeU0(3, {choice})");
        return $$"""
            using System.Collections.Generic;
            using Venum.Unions;
            [Venum] public partial record Side { partial record Left; }
            public static partial class Program { public static U0[] Run() => [{{string.Join(", ", values)}}]; }
            {{string.Join("\n", Enumerable.Range(0, count).Select(WriteUnion))}}
            """;
    }

    // Each union has a case for every union, so the paths among them are as many as there can be.
    private string WriteUnion(int union)
    {
        var (name, format) = ($"U{union}", Formats[_random.Next(Formats.Length)]);
        var isNumbered = format is "" && _random.Next(2) == 0;
        string Tag(int number) => isNumbered ? $"[VenumTag({number})] " : "";

        List<string> cases = [$"{Tag(count)}partial record Leaf(int Number);"];
        List<string> arms = [$"_ when depth == 0 => {name}.Leaf(777),"];
        for (var other = 0; other < count; other++)
        {
            var (type, value) = Holders[_random.Next(Holders.Length)];
            var inner = $"Make#(depth - 1, {_random.Next(count)})";
            cases.Add($"{Tag(other)}partial record To{other}({type.Replace("#", $"U{other}")} Next{other});");
            arms.Add($"{other} => {name}.To{other}({value.Replace("@", inner).Replace("#", $"U{other}")}),");
        }

        return $$"""
            [DiscriminatedUnion({{format}})] public partial record {{name}} { {{string.Join("\n", cases)}} }
            public record BoxOf{{name}}({{name}} Item, Optional<BoxOf{{name}}[]> More);
            public static partial class Program
            {
                static {{name}} Make{{name}}(int depth, int choice) => choice switch { {{string.Join("\n", arms)}} _ => null! };
            }
            """;
    }
}
