namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class RazorTests
{
    [Fact]
    public void Components_and_pages_get_the_diagnostics_on_their_own_lines()
    {
        using var project = new ConsumerProject(
            "Venum.Unions",
            """
            WebApplication.Create(args).Run();

            [Venum.Venum] public partial record Light { partial record Red; partial record Green; }
            """,
            sdk: "Microsoft.NET.Sdk.Web");
        project.Write("Lamp.razor", """
            <p>@(Current switch { Light.Red => "stop", Light.Green => "go" })</p>
            @switch (Current)
            {
                case Light.Red: <b>stop</b> break;
            }
            @code {
                Light Current { get; } = new Light.Red();
                Venum.Unions.Result<object, string> Widen(Venum.Unions.Result<int, string> result) => result;
                [Venum.Venum] partial record Inner { partial record Only; }
            }
            """);
        project.Write("Lamp.cshtml", """
            @model Light
            <p>@(Model switch { Light.Green => "go" })</p>
            """);

        var errors = project.Build().Output.Split('\n').Where(line => line.Contains(": error "));
        var reported = errors.Select(line => line.Replace(project.Folder, ""));
        reported.Distinct().Select(line => line.Split(". ")[0]).Order().ShouldBe(
        [
            "/Lamp.cshtml(2,12): error CS8509: "
                + "The switch expression does not handle all possible values of its input type (it is not exhaustive)",
            "/Lamp.cshtml(2,12): error VENUM100: The switch does not handle 'Light.Red'",
            "/Lamp.razor(2,2): error VENUM100: The switch does not handle 'Light.Green'",
            "/Lamp.razor(7,30): error VENUM014: "
                + "Write 'Light.Red.Instance' instead of 'new', or set PrivateConstructors = false [/App.csproj]",
            "/Lamp.razor(8,91): error VENUM204: "
                + "This conversion would make the whole 'Result<int, string>' the value of 'Result<object, string>', whatever it holds",
            "/Lamp.razor(9,34): error VENUM026: "
                + "Venum generates nothing for 'Inner', because it is declared in a Razor file or by a source generator",
        ]);
    }
}
