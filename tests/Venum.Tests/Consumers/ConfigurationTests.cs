namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class ConfigurationTests
{
    private const string Program = """
        using Venum;
        using Venum.Collections;

        var settings = new ConfigurationBuilder().SetBasePath(Environment.CurrentDirectory).AddJsonFile("appsettings.json").Build();
        var section = settings.GetSection("Shop");
        Console.WriteLine(section.Get<Shop>()?.Lights);

        public class Shop { public VenumSet<Light> Lights { get; set; } public List<VenumSet<Light>> Plans { get; } = []; }

        [Venum]
        public partial record Light { partial record Red; partial record Green; }
        """;

    [Fact]
    public void A_set_in_one_string_binds_whatever_other_sections_have()
    {
        using var project = Project("""
            {
              "Other": { "Lights": [1] }, /* "Lights": [1] */
              "Shop": { "Plans": ["Red"], "Note": "[", "Lights": "Green, Red" }
            }
            """);
        project.Succeed("build");
        project.Run().ShouldBe("Red, Green");
    }

    [Fact]
    public void A_set_as_an_array_is_reported_on_the_call()
    {
        using var project = Project("""{ "Shop": { "lights": ["Red"], "Plans:0": ["Red"] } }""");
        var output = project.Build().Output;
        output.ShouldMatch(@"Program.cs\(6,\d+\): error VENUM400: .*'Shop.Lights'.*appsettings.json has an array");
        output.ShouldContain("'Shop.Plans'");
    }

    [Fact]
    public void The_source_generator_of_the_binder_is_reported()
    {
        using var project = Project(
            "{}", "<PropertyGroup><EnableConfigurationBindingGenerator>true</EnableConfigurationBindingGenerator></PropertyGroup>");
        project.Build().Output.ShouldMatch(@"Program.cs\(6,\d+\): error VENUM400: .*source generator");
    }

    private static ConsumerProject Project(string settings, string extraXml = "")
    {
        var project = new ConsumerProject("Venum.Collections", Program, extraXml, "Microsoft.NET.Sdk.Web");
        project.Write("appsettings.json", settings);
        return project;
    }
}
