namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class StrictAnalysisTests
{
    [Fact]
    public void The_advice_against_nested_types_spares_only_constants_and_cases()
    {
        using var project = new ConsumerProject("Venum.Core", """
            return 0;

            [Venum.Venum] public partial record Light { partial record Red; public class Helper; }
            [Venum.DiscriminatedUnion] public partial record Shape { public sealed partial record Circle(int Radius); }
            """);
        project.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.CA1034.severity = warning");

        var reports = project.Build().Output.Split('\n').Where(line => line.Contains("CA1034")).Distinct();

        reports.ShouldHaveSingleItem().ShouldContain("Helper");
    }
}
