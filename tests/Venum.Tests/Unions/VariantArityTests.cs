namespace Venum.Tests.Unions;

/// <summary>One generated program for each arity uses every member, on a generic variant and on a named one.</summary>
public class VariantArityTests
{
    private static readonly string[] CaseTypes = ["int", "string", "double", "char", "bool", "long", "byte", "decimal", "short"];
    private static readonly string[] CaseValues = ["1", "\"s\"", "2.5", "'c'", "true", "6L", "(byte)7", "8m", "(short)9"];

    public static TheoryData<int> Arities => [.. Enumerable.Range(1, 9)];

    [Theory]
    [MemberData(nameof(Arities))]
    public void Every_member_works_for_every_case_of_every_arity(int arity)
    {
        var types = string.Join(", ", CaseTypes[..arity]);
        var indexes = Enumerable.Range(0, arity).ToList();
        string Each(Func<int, string> text, string separator = ", ") => string.Join(separator, indexes.Select(text));
        string Pick(int held, int j) => held == j
            ? $"v.TryPickT{j}(out var p{j}, out _) && p{j} == x"
            : $"!v.TryPickT{j}(out _, out var r{j}) && r{j}.ToString() == x.ToString()";
        string Ask(int held, int j) => $"""
            v.IsT{j} == {(held == j ? "true" : "false")}
                && v.Is<{CaseTypes[j]}>() == v.IsT{j}
                && v.TryGetValue(out {CaseTypes[j]}{(j == 1 ? "?" : "")} _) == v.IsT{j}
            """;
        string Checks(string variant, int i) => $$"""
            {
                {{variant}} v = {{CaseValues[i]}}; var x = {{CaseValues[i]}}; OneOf.OneOf<{{types}}> o = v; var seen = -1;
                v.Switch({{Each(j => $"_ => seen = {j}")}});
                results.AddRange(new[]
                {
                    v.Index == {{i}}, seen == {{i}}, o.Index == {{i}}, v == o,
                    v == new {{variant}}(x), v == {{variant}}.FromT{{i}}(x), v == {{variant}}.Create(x), v == v.Copy(),
                    v == {{variant}}.From((Generic)o), v == {{variant}}.From((Named)o),
                    v != default({{variant}}), v.GetHashCode() == v.Copy().GetHashCode(),
                    {{Each(j => Ask(i, j))}},
                    v.AsT{{i}} == x, v.Get<{{CaseTypes[i]}}>() == x, x.Equals(v.Value),
                    v.ToString() == x.ToString(), v.Apply(value => x.Equals(value)),
                    v.Match({{Each(j => $"_ => {j}")}}) == {{i}}, v.Match(10, {{Each(j => $"(s, _) => s + {j}")}}) == 10 + {{i}},
                    v.MatchAsync({{Each(j => $"_ => System.Threading.Tasks.Task.FromResult({j})")}}).Result == {{i}},
                    v.MapT{{i}}(value => new[] { value }).AsT{{i}}[0] == x, {{Each(j => $"v.MapT{j}(value => value).Index == {i}")}},
                    {{(arity > 1 ? Each(j => Pick(i, j)) : "true")}},
                });
            }
            """;

        var results = (List<bool>)UserCode.Compile($$"""
            using Venum.Unions; using Generic = Venum.Unions.Variant<{{types}}>;
            [Variant<{{types}}>(Names = [{{Each(j => $"\"T{j}\"")}}])] readonly partial struct Named;
            public static class Program
            {
                public static object Run()
                {
                    var results = new System.Collections.Generic.List<bool>();
                    {{Each(i => Checks("Generic", i) + Checks("Named", i), "")}}
                    return results;
                }
            }
            """).ShouldBeClean().Run();
        results.Count.ShouldBeGreaterThan(40 * arity);
        results.IndexOf(false).ShouldBe(-1);
    }
}
