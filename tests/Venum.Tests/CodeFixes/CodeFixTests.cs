namespace Venum.Tests.CodeFixes;

public class CodeFixTests
{
    private const string Declaration =
        "\n[Venum.Venum] partial record Light { partial record Red; partial record Amber; partial record Green; }";

    [Fact]
    public async Task Missing_arms_are_added_in_the_layout_of_the_switch() => (await Fix("""
        using System;
        class C
        {
            int M(Light? light) => light switch
            {
                Light.Red => 1 // stop
            };
        }
        """ + Declaration, "VENUM100")).ShouldBe("""
        using System;
        class C
        {
            int M(Light? light) => light switch
            {
                Light.Red => 1, // stop
                Light.Amber => throw new NotImplementedException(),
                Light.Green => throw new NotImplementedException(),
                null => throw new NotImplementedException(),
            };
        }
        """ + Declaration);

    [Theory]
    [InlineData("int M(Light light) => light switch {\n Light.Red => 1,\n#if !TRACE\n Light.Amber => 2,\n#endif\n };")]
    [InlineData("void M(Light light) { switch (light) {\n case Light.Red: break;\n#if !TRACE\n case Light.Amber: break;\n#endif\n } }")]
    public async Task What_is_added_stands_outside_a_conditional_part(string member) =>
        (await Fix($"class C {{ {member} }}" + Declaration, "VENUM100")).Split("#endif")[1].ShouldContain("Light.Green");

    [Fact]
    public async Task Missing_sections_are_added_to_a_statement() => (await Fix("""
        class C
        {
            void M(Light light)
            {
                switch (light)
                {
                    case Light.Red or Light.Amber:
                        break;
                }
            }
        }
        """ + Declaration, "VENUM100")).ShouldContain("""
                        break;
                    case Light.Green:
                        throw new System.NotImplementedException();
                }
        """);

    [Fact]
    public async Task Partial_is_added_behind_comments() =>
        (await Fix("[Venum.Venum] partial record V\n{\n    // first\n    record A;\n}", "VENUM001"))
            .ShouldContain("    // first\n    partial record A;");

    private static Task<string> Fix(string source, string id) =>
        Fixer.FixOneAsync(source, UserCode.Compile(source).Analyze().Single(found => found.Id == id));
}
