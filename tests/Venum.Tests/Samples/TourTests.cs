namespace Venum.Tests.Samples;

public class TourTests
{
    [Fact]
    public void The_tour_runs_without_arguments()
    {
        using var output = new StringWriter();
        Tour.Program.Run([], output).ShouldBe(0);
        output.ToString().ShouldContain("2 x 404 Not Found");
        output.ToString().ShouldContain("(1 + 2) * 14 = 42");
        output.ToString().ShouldContain("by patterns: a digit, a character, no token");
        output.ToString().ShouldContain("recovered as character '?'");
    }

    [Fact]
    public void The_tour_tallies_its_arguments_and_explains_bad_ones()
    {
        using var output = new StringWriter();
        Tour.Program.Run(["502", "BadGateway", "Gonee", "299"], output).ShouldBe(1);
        output.ToString().ShouldContain("2 x 502 Bad Gateway");
        output.ToString().ShouldContain("Did you mean 'Gone'?");
        output.ToString().ShouldContain("No HttpStatus has the Code '299'");
    }
}
