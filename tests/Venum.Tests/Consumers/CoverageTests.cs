using System.Xml.Linq;

namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class CoverageTests
{
    private const string Model = """
        [Venum.Venum]
        partial record Light
        {
            partial record Red;
            public bool Stops() => true;
        }

        [Venum.DiscriminatedUnion(StructuralEquality = true)]
        partial record Shape
        {
            partial record Empty;
            public int Untested() => 0;
        }

        [Venum.Unions.Variant<int, string>]
        partial struct Cell
        {
            public int Size() => 1;
        }
        """;

    private const string Tools = """
        <ItemGroup>
          <PackageReference Include="coverlet.collector" Version="10.1.1" />
          <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.12.0" />
          <PackageReference Include="xunit" Version="2.9.3" />
          <PackageReference Include="xunit.runner.visualstudio" Version="2.8.2" />
        </ItemGroup>
        """;

    [Fact]
    public void Coverlet_counts_the_users_own_lines_in_generated_types_and_no_others()
    {
        using var project = new ConsumerProject("Venum.Unions", Model, Tools);
        project.Write("Tests.cs", """
            public class Tests
            {
                [Xunit.Fact] public void Calls() => Xunit.Assert.True(Light.Red.Instance.Stops() && new Cell().Size() > 0);
            }
            """);

        const string Setting = "DataCollectionRunSettings.DataCollectors.DataCollector.Configuration";
        project.Succeed(
            "test", "--collect:XPlat Code Coverage", "--", $"{Setting}.IncludeTestAssembly=true", $"{Setting}.Include=[App]*");

        var report = XDocument.Load(Directory.GetFiles(project.Folder, "coverage.cobertura.xml", SearchOption.AllDirectories)[0]);
        var lines =
            from type in report.Descendants("class")
            from line in type.Element("lines").Elements()
            let file = Path.GetFileName((string)type.Attribute("filename"))
            where file != "Tests.cs"
            select $"{file}:{(int)line.Attribute("number")} {((int)line.Attribute("hits") > 0 ? "run" : "missed")}";
        lines.ShouldBe(["Program.cs:5 run", "Program.cs:12 missed", "Program.cs:18 run"], ignoreOrder: true);
    }
}
