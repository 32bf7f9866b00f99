using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

public class JsonDiagnosticTests
{
    private const string Usings = """
        using System; using System.Text.Json; using System.Text.Json.Serialization;
        using Venum; using Venum.Collections; using Venum.Unions;

        """;

    // What the serializer's generator would add to the context is written out.
    private const string Types = """

        [Venum] abstract partial record Light { partial record Red; }
        class Lamp { public VenumMap<Light, int> Hours { get; } = new(); }
        [JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)]), JsonSerializable(typeof(Light))]
        class Context(JsonSerializerOptions? options) : JsonSerializerContext(options)
        {
            public static Context Default => null!;
            protected override JsonSerializerOptions? GeneratedSerializerOptions => null;
            public override System.Text.Json.Serialization.Metadata.JsonTypeInfo? GetTypeInfo(Type type) => null;
        }
        """;

    public static TheoryData<string> Resolvers =>
    [
        "object M() => new JsonSerializerOptions { TypeInfoResolver = Context.Default };",
        """
        JsonSerializerOptions M() =>
            new() { TypeInfoResolverChain = { Context.Default }, Converters = { new JsonStringEnumConverter() } };
        """,
        "void M(JsonSerializerOptions o) { o.TypeInfoResolverChain.Insert(0, Context.Default); }",
        "Action<JsonSerializerOptions> M() => o => o.TypeInfoResolver = Context.Default;",
        "object M() => new Context(new JsonSerializerOptions(JsonSerializerDefaults.Web));",
        """
        object M()
        {
            _ = new JsonSerializerOptions { Converters = { new VenumJsonConverter() } };
            return new JsonSerializerOptions { TypeInfoResolver = Context.Default };
        }
        """,
        "object M(JsonSerializerOptions o) { return new Context(o); }",
    ];

    [Theory]
    [MemberData(nameof(Resolvers))]
    public async Task Options_that_ignore_a_contexts_converter_are_an_error_with_a_fix(string member)
    {
        var source = $"{Usings}class C {{ {member} }}{Types}";
        var found = UserCode.Compile(source).Diagnostics.ShouldHaveSingleItem();
        (found.Id, found.Severity).ShouldBe(("VENUM301", DiagnosticSeverity.Error));
        UserCode.Compile(await Fixer.FixOneAsync(source, found)).ShouldBeClean();
    }

    [Theory]
    [InlineData("""
        void M(JsonSerializerOptions o) { o.TypeInfoResolver = Context.Default; N(o); }
        void N(JsonSerializerOptions o) { o.Converters.Add(new VenumJsonConverter()); }
        """)]
    [InlineData("object M() => new JsonSerializerOptions(Context.Default.Options) { TypeInfoResolver = Context.Default };")]
    [InlineData("System.Text.Json.Serialization.Metadata.IJsonTypeInfoResolver M() => Context.Default;")]
    public void Where_the_converter_may_come_from_elsewhere_it_is_a_suggestion(string member) =>
        Compile($"class C {{ {member} }}").Analyze().Single(found => found.Id == "VENUM301").Severity.ShouldBe(DiagnosticSeverity.Info);

    [Theory]
    [InlineData("[JsonNumberHandling(JsonNumberHandling.WriteAsString)] record R(Optional<long> Id, Optional<string> Name);", "'Id'")]
    [InlineData("[JsonNumberHandling(JsonNumberHandling.WriteAsString)] record R(VenumMap<Light, int[]> Ids);", "'Ids'")]
    [InlineData(
        """
        [JsonNumberHandling(JsonNumberHandling.WriteAsString)]
        record R(System.Collections.Generic.List<Optional<long>> Ids);
        """,
        "'Ids'")]
    [InlineData(
        """
        [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
        class R
        {
            [JsonInclude] public readonly VenumMap<Light, int> M = new();
        }
        """,
        "'R.M'")]
    [InlineData(
        """
        [JsonNumberHandling(JsonNumberHandling.WriteAsString), DiscriminatedUnion]
        partial record U
        {
            partial record A(int N);
        }
        """,
        "the cases of 'U'")]
    [InlineData(
        """
        [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow), DiscriminatedUnion]
        partial record U
        {
            partial record A;
        }
        """,
        "the cases of 'U'")]
    [InlineData("[JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)] class R : Lamp;", "'R.Hours'")]
    [InlineData(
        """
        class C
        {
            static JsonSerializerOptions O = new() { PreferredObjectCreationHandling = JsonObjectCreationHandling.Populate };
            object? M() => JsonSerializer.Deserialize<Lamp[]>("", O);
        }
        """,
        "'Lamp.Hours'")]
    public void A_setting_that_the_serializer_would_skip_is_reported(string code, string place)
    {
        var found = Compile(code).Diagnostics.ShouldHaveSingleItem();
        found.Id.ShouldBe("VENUM302");
        UserCode.Message(found).ShouldContain(place);
    }

    [Theory]
    [InlineData("""
        [JsonNumberHandling(JsonNumberHandling.WriteAsString)]
        record R(long Id, Optional<byte[]> Data, [property: JsonIgnore] Optional<int> N);
        """)]
    [InlineData("""
        [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
        class R
        {
            public VenumMap<Light, int> Hours { get; init; } = new();
        }
        """)]
    [InlineData("class C { object? M() => JsonSerializer.Deserialize<Lamp>(\"\", new JsonSerializerOptions()); }")]
    public void A_setting_that_applies_is_not(string code) => Compile(code).ShouldBeClean();

    [Fact]
    public void A_context_that_includes_fields_needs_what_they_hold()
    {
        const string Code = """
            class Holder { public Light? Field = null; }
            [JsonSourceGenerationOptions(IncludeFields = true), JsonSerializable(typeof(Holder))]
            abstract class Fields() : JsonSerializerContext(null);
            """;
        Compile(Code).Ids.ShouldBe(["VENUM300"]);
    }

    private static UserCode Compile(string code) => UserCode.Compile(Usings + code + Types);
}
