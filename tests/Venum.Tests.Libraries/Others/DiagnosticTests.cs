using Microsoft.CodeAnalysis;

namespace Venum.Tests.Others;

public class DiagnosticTests
{
    private const string Context = """
        global using System; global using System.Collections.Generic; global using Dapper; global using Venum; global using Venum.Unions;
        global using Venum.Collections; global using Microsoft.Extensions.Configuration;
        global using Microsoft.Extensions.DependencyInjection;
        global using System.Xml.Serialization; global using Newtonsoft.Json; global using static Given;

        [Venum] public partial record Light { partial record Red; }
        [DiscriminatedUnion] public partial record Shape { partial record Circle(int Radius); }
        [DiscriminatedUnion(ImplicitConversions = true)] public partial record Text { partial record Plain(string Value); }
        public class Holder<T> { public T Value { get; set; } = default!; }
        public class Filled { public VenumMap<Light, int> Value { get; } = new(); }
        public class Computed { public Optional<int> Value => 1; public Computed? Next { get; set; } }
        public class Skipped { [XmlIgnore, CsvHelper.Configuration.Attributes.Ignore] public Optional<int> Value { get; set; } }
        public record Positional(Optional<int> Value);
        public static class Given
        {
            public static IConfiguration Settings = null!;
            public static IServiceCollection Services = null!;
            public static System.Data.IDbConnection Db = null!;
            public static CsvHelper.CsvWriter Csv = null!;
        }
        """;

    [Theory]
    [InlineData("Settings.Get<Holder<Optional<int>>>();", "VENUM400")]
    [InlineData("Settings.Get<Positional>();", "VENUM400")]
    [InlineData("Settings.Get(typeof(Holder<Result<int, string>>));", "VENUM400")]
    [InlineData("Settings.GetValue<Optional<int>>(\"a\");", "VENUM400")]
    [InlineData("Settings.Bind(new Filled());", "VENUM400")]
    [InlineData("Services.Configure<Holder<List<Holder<Shape>>>>(Settings);", "VENUM400")]
    [InlineData("Services.AddOptions<Holder<Dictionary<Light, int>>>().BindConfiguration(\"a\");", "VENUM400")]
    [InlineData("Db.Query<Result<int, string>>(\"\");", "VENUM401")]
    [InlineData("_ = Db.QuerySingleAsync<Holder<Variant<int, string>?>>(\"\");", "VENUM401")]
    [InlineData("Db.QueryMultiple(\"\").Read<(int, Result<int, string>)>();", "VENUM401")]
    [InlineData("Db.Query<Optional<int>>(\"\");", "VENUM401")]
    [InlineData("Db.Query(typeof(Holder<Text>), \"\");", "VENUM401")]
    [InlineData("Db.ExecuteReader(\"\").Parse<VenumSet<Light>>();", "VENUM401")]
    [InlineData("Db.Query<int>(\"WHERE a IN (@list)\", new { list = new List<Light>() });", "VENUM402")]
    [InlineData("var sql = $\"WHERE {1} NOT in @value\"; Db.Execute(sql, new Holder<VenumSet<Light>>());", "VENUM402")]
    [InlineData("Db.Execute(\"WHERE a IN ('Red', @other, @all, 1)\", new[] { new { all = Light.Values } });", "VENUM402")]
    [InlineData("_ = new CommandDefinition(\"WHERE a IN ( :all )\", new { all = Light.Values });", "VENUM402")]
    [InlineData("Csv.WriteRecords(new List<Holder<Shape>>());", "VENUM401")]
    [InlineData("_ = 1; record Priced([property: JsonProperty(ItemConverterType = typeof(int))] VenumMap<Light, int> Cents);", "VENUM302")]
    [InlineData("Csv.WriteRecords(new List<Holder<Variant<int, long>>>());", "VENUM401")]
    [InlineData("_ = new XmlSerializer(typeof(Holder<Optional<int>>));", "VENUM401")]
    public void A_silent_loss_is_a_warning_on_the_call(string statement, string id)
    {
        var found = Compile(statement, OutputKind.ConsoleApplication).Diagnostics.ShouldHaveSingleItem();
        (found.Id, found.Location.SourceTree.FilePath).ShouldBe((id, "File0.cs"));
    }

    [Theory]
    [InlineData("Settings.Get<Holder<Light>>();")]
    [InlineData("Settings.Get<Holder<VenumSet<Light>>>();")]
    [InlineData("Settings.Get<Holder<Variant<int, string>>>();")]
    [InlineData("Settings.Get<Holder<Shape.Circle>>();")]
    [InlineData("Settings.Get<Computed>();")]
    [InlineData("Services.Configure<Filled>(filled => filled.Value.Clear());")]
    [InlineData("Db.Query<Holder<Optional<string>>>(\"\");")]
    [InlineData("VenumTypeHandlers.Register<int>(); Db.Query<Result<int, string>>(\"\");")]
    [InlineData("Db.Query<int>(\"WHERE a IN @list\", new { list = Light.Values.ToInList() });")]
    [InlineData("Db.Execute(\"WHERE a IN (SELECT a FROM t WHERE b = @all)\", new { all = Light.Values });")]
    [InlineData("Db.Execute(\"SET a = @list WHERE b IN @lists -- not IN @list\", new { list = new List<Light>(), lists = new int[1] });")]
    [InlineData("Csv.WriteRecords(new List<Skipped>());")]
    [InlineData("_ = new XmlSerializer(typeof(Skipped));")]
    public void What_works_is_not_reported(string statement) => Compile(statement, OutputKind.ConsoleApplication).ShouldBeClean();

    [Fact]
    public void In_a_library_whose_host_may_have_the_handlers_it_is_a_suggestion()
    {
        var code = Compile("class C { object M() => Db.Query<Result<int, string>>(\"\"); }", OutputKind.DynamicallyLinkedLibrary);
        code.Analyze().Single(found => found.Id == "VENUM401").Severity.ShouldBe(DiagnosticSeverity.Info);
    }

    private static UserCode Compile(string code, OutputKind kind) =>
        new([code, Context], configure: options => options.WithOutputKind(kind), isComplete: true);
}
