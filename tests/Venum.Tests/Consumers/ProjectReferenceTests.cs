namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class ProjectReferenceTests
{
    private const string Declarations = """
        [Venum.Venum] partial record Light { partial record Red; partial record Green; }
        [Venum.DiscriminatedUnion] partial record Shape { partial record Circle(int R); partial record Box(bool Open, Light Light); }
        partial class Holder<T> { [Venum.Venum] public partial record Nested { partial record Only; } }
        """;

    [Fact]
    public void One_reference_is_enough_and_any_first_touch_finds_every_constant()
    {
        using var project = new ConsumerProject("Venum.Collections", """
            using Venum;
            using Venum.Collections;

            string All() => string.Join(",", Day.Values.Select(day => $"{day}>{day.Next}")) + $" {Day.Weekend} {Day.Everything.Count}";
            var touches = new Func<object>[]
            {
                () => Day.Parse("sun"),
                () => Day.Fri.Instance,
                () => Day.Weekend,
                () => Day.FromNumber(6),
                () => VenumSet<Day>.All.First(),
            };
            var barrier = new Barrier(20);
            var seen = new Day[20];
            void Race(int i)
            {
                barrier.SignalAndWait();
                touches[i % 5]();
                seen[i] = Day.Sat.Instance;
            }

            var threads = Enumerable.Range(0, args[0] == "threads" ? 20 : 0).Select(i => new Thread(() => Race(i))).ToList();
            threads.ForEach(thread => thread.Start());
            threads.ForEach(thread => thread.Join());
            _ = args[0] == "threads" ? null : touches[int.Parse(args[0])]();
            Console.WriteLine($"{All()} {seen.All(day => day is null || ReferenceEquals(day, Day.Fri.Instance.Next))}");

            [Venum]
            partial record Day([VenumKey] int Number, Day? Next)
            {
                public static readonly VenumSet<Day> Weekend = [Sat.Instance, Sun.Instance];
                public static readonly VenumSet<Day> Everything = VenumSet<Day>.All;
                static Day() { }
                partial record Fri() : Day(5, Sat.Instance);
                partial record Sat() : Day(6, Sun.Instance);
                partial record Sun() : Day(7, null);
            }
            """);
        project.Succeed("build");
        foreach (var touch in "0 1 2 3 4 threads threads threads".Split(' '))
        {
            project.Run(touch).ShouldBe("Fri>Sat,Sat>Sun,Sun> Sat, Sun 3 True");
        }
    }

    [Fact]
    public void A_complete_switch_is_silent_in_a_real_build_and_an_incomplete_one_is_not()
    {
        const string Switch = """
            Console.WriteLine((Shape)new Shape.Circle(1) switch
            {
                Shape.Circle => 1,
                Shape.Box(true, _) => 2,
                Shape.Box(_, Light.Red or Light.Green) => 3,
            });

            """;
        using var project = new ConsumerProject("Venum.Core", Switch + Declarations);
        project.Write(".editorconfig", """
            [*.cs]
            dotnet_diagnostic.IDE0072.severity = warning
            dotnet_diagnostic.IDE0010.severity = warning

            """);
        project.Write("Statement.cs", """
            class Statement
            {
                void M(Light light) { switch (light.Tag) { case Light.Tags.Red or Light.Tags.Green: break; } }
            }
            """);
        project.Succeed("build", "-p:EnforceCodeStyleInBuild=true");
        project.Succeed("build", "--no-restore", "--no-dependencies", "--no-incremental", "-p:RunAnalyzers=false");

        foreach (var error in new[] { "class Unrelated { int M() => missing; }", "class Unrelated { Missing field; }" })
        {
            project.Write("Program.cs", Switch + Declarations + error);
            var (exitCode, output) = project.Build("--no-restore", "--no-dependencies");
            (exitCode, output.Contains("issing"), output.Contains("CS8509")).ShouldBe((1, true, false), output);
        }

        project.Write("Program.cs", Switch.Replace(" or Light.Green", "") + Declarations);
        project.Build("--no-restore", "--no-dependencies").Output
            .ShouldContain("error VENUM100: The switch does not handle 'Shape.Box(false, Light.Green)'");
        project.Build("--no-restore", "--no-dependencies", "-p:RunAnalyzers=false").Output.ShouldContain("error CS8509");
    }

    [Fact]
    public void The_fixes_arrive_by_the_same_reference_and_work_through_dotnet_format()
    {
        using var project = new ConsumerProject("Venum.Core", """
            Console.WriteLine(Outer.Light.Red.Instance switch { Outer.Light.Red => 1 });

            class Outer
            {
                [Venum.Venum] public record Light { record Red; record Green; }
            }
            """);

        // The generator and an analyzer both report this. It must show once, and once more in the summary.
        project.Build().Output.Split("error VENUM001: Add 'partial' to 'Light'").Length.ShouldBe(3);
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM001");
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM100");
        project.Read("Program.cs").ShouldContain("Outer.Light.Green => throw new NotImplementedException()");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("1");
    }

    [Fact]
    public void So_does_the_help_with_constants()
    {
        using var project = new ConsumerProject("Venum.Core", """
            var light = Light.Red;
            Console.WriteLine(light == Light.Green ? "go" : light.Match(_ => "stop", _ => "never"));

            [Venum.Venum] partial record Light { partial record Red; partial record Green; }
            """);
        project.Build().Output.ShouldContain("error VENUM029: 'Light.Red' is a type");
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM029");
        project.Succeed("format", "analyzers", "--no-restore", "--severity", "info", "--diagnostics", "VENUM030", "VENUM102");
        project.Read("Program.cs").ShouldContain("""light is Light.Green ? "go" : light.Match(red: _ => "stop", green: _ => "never")""");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("stop");
    }
}
