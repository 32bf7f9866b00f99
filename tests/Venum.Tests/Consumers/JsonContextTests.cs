namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class JsonContextTests
{
    [Fact]
    public void A_bare_context_is_a_build_error_whose_fix_makes_it_write_what_reflection_writes()
    {
        using var project = new ConsumerProject(
            "Venum.Unions",
            """
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using Venum.Unions;

            var pair = new Shape.Group.Pair(new Shape.Circle(2) { Note = "n" }, Shape.Empty.Instance);
            var order = new Order(Light.Green.Instance, pair, new(3), 7L, new Maybe<int>.Just(1), new Part(4));
            var json = JsonSerializer.Serialize(order, Context.Default.Order);
            var camelCase = new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.CamelCase };
            var byReflection = JsonSerializer.Serialize(order, camelCase);
            var isSame = json == byReflection && JsonSerializer.Deserialize(json, Context.Default.Order) == order;
            Console.WriteLine(isSame ? "same" : $"{json}\n{byReflection}");

            record Part(int Size);
            record Order(Light Light, Shape Shape, Shape.Circle Circle, Cell Cell, Maybe<int> Maybe, Variant<string, Part> Extra);

            [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
            [JsonSerializable(typeof(Order))]
            partial class Context : JsonSerializerContext;
            """);
        project.Write("Types.cs", """
            using Venum;

            [Venum] partial record Light { partial record Red; partial record Green; }
            [Venum.Unions.Variant<long, Guid>] readonly partial struct Cell;
            [DiscriminatedUnion] partial record Maybe<T> { partial record Just(T Value); partial record Empty; }

            [DiscriminatedUnion]
            partial record Shape
            {
                public string? Note { get; init; }
                partial record Circle(double Radius);
                partial record Empty;
                [DiscriminatedUnion] partial record Group { partial record Pair(Shape First, Shape Second); }
            }
            """);
        project.Build().Output
            .ShouldContain("error VENUM300: 'Context' would write wrong JSON or fail for Venum's types: put [JsonConverter(");
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM300");
        project.Read("Types.cs").ShouldContain("    public sealed partial record Circle(double Radius) : Shape;");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("same");
    }

    [Fact]
    public void A_context_that_is_the_resolver_of_other_options_works_after_the_fixes()
    {
        using var project = new ConsumerProject("Venum.Core", """
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using Venum;

            var forLights = new JsonSerializerOptions { TypeInfoResolver = Lights.Default };
            var forShapes = new JsonSerializerOptions();
            forShapes.TypeInfoResolverChain.Insert(0, Shapes.Default);
            Console.Write(JsonSerializer.Serialize(new[] { Light.Red.Instance }, forLights));
            Console.Write(JsonSerializer.Serialize<object>(new Shape.Circle(2), forShapes));

            [Venum] partial record Light { partial record Red; }
            [DiscriminatedUnion] partial record Shape { partial record Circle(int R); }
            [JsonSerializable(typeof(Light[]))] partial class Lights : JsonSerializerContext;
            [JsonSerializable(typeof(Shape))] partial class Shapes : JsonSerializerContext;
            """);
        project.Succeed("format", "analyzers", "--diagnostics", "VENUM300");
        project.Build().Output.ShouldContain("Program.cs(7,43): error VENUM301");
        project.Succeed("format", "analyzers", "--no-restore", "--diagnostics", "VENUM301");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("""["Red"]{"$type":"Circle","R":2}""");
    }

    [Fact]
    public void What_other_tools_see_of_a_venums_properties_still_compiles()
    {
        using var project = new ConsumerProject(
            "Venum.Core",
            """
            using System.ComponentModel;
            using System.Text.Json;
            using System.Text.Json.Serialization;

            Console.WriteLine(JsonSerializer.Serialize((Status.Open)Status.Open.Instance, Context.Default.Open));

            [Venum.Venum]
            abstract partial record Status([property: Description("the code")] int Code) { public partial record Open() : Status(1); }

            [JsonSourceGenerationOptions(Converters = [typeof(Venum.VenumJsonConverter)])]
            [JsonSerializable(typeof(Status.Open))]
            partial class Context : JsonSerializerContext;
            """,
            """
            <PropertyGroup>
              <EnforceCodeStyleInBuild>true</EnforceCodeStyleInBuild>
              <GenerateDocumentationFile>true</GenerateDocumentationFile>
            </PropertyGroup>
            """);
        project.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.IDE0005.severity = warning\n");
        project.Succeed("build");
        project.Run().ShouldBe("\"Open\"");
    }
}
