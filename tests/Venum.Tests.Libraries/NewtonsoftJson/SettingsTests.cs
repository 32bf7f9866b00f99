using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Collections;

namespace Venum.Tests.NewtonsoftJson;

[DiscriminatedUnion(TagName = "kind")]
public partial record Note
{
    partial record Dated(
        [property: JsonProperty("on")][property: JsonConverter(typeof(StringEnumConverter))] DayOfWeek Day,
        [property: JsonIgnore] string Secret = null,
        [property: JsonProperty(NullValueHandling = NullValueHandling.Ignore)] string Remark = null);

    partial record Stamped
    {
        public required string By { get; init; }

        [JsonExtensionData]
        public Dictionary<string, JToken> Rest { get; init; }
    }

    partial record Sorted([property: JsonProperty("kind")] string Sort);
}

[ApiController]
public class ShapesController : ControllerBase
{
    [HttpPost("/shapes")]
    public IActionResult Echo(Shape shape) => Ok(shape);
}

public class SettingsTests
{
    private const string Dated = """{"kind":"Dated","on":"Friday"}""";

    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();

    private static readonly JsonSerializerSettings WithTypeNames = new JsonSerializerSettings
    {
        TypeNameHandling = TypeNameHandling.All,
        MetadataPropertyHandling = MetadataPropertyHandling.ReadAhead,
        SerializationBinder = new RefusingBinder(),
    }.AddVenum();

    [Fact]
    public void The_set_up_returns_its_receiver_and_adds_one_converter()
    {
        var settings = new JsonSerializerSettings();
        settings.AddVenum().AddVenum().ShouldBeSameAs(settings);
        settings.Converters.Count.ShouldBe(1);
    }

    [Fact]
    public void Attributes_of_properties_apply_on_writing() =>
        JsonConvert.SerializeObject(Note.Dated(DayOfWeek.Friday, "hush"), Settings).ShouldBe(Dated);

    [Fact]
    public void Attributes_of_properties_apply_on_reading() =>
        JsonConvert.DeserializeObject<Note>(Dated, Settings).ShouldBe(Note.Dated(DayOfWeek.Friday));

    [Fact]
    public void Naming_applies_to_properties_and_never_to_names()
    {
        var settings = new JsonSerializerSettings().AddVenum();
        settings.ContractResolver = new CamelCasePropertyNamesContractResolver();
        var map = new VenumMap<Light, Shape> { [Light.Red.Instance] = Shape.Circle(2) };
        JsonConvert.SerializeObject(map, settings).ShouldBe("""{"Red":{"$type":"Circle","radius":2.0}}""");
    }

    [Fact]
    public void A_property_that_is_named_like_the_tag_is_refused()
    {
        var settings = new JsonSerializerSettings { ContractResolver = new CamelCasePropertyNamesContractResolver() }.AddVenum();
        Should.Throw<JsonSerializationException>(() => JsonConvert.SerializeObject(Note.Sorted("a"), settings))
            .Message.ShouldContain("'kind'");
    }

    [Fact]
    public void Extension_data_comes_back_without_the_tag()
    {
        const string Json = """{"kind":"Stamped","By":"me","x":1}""";
        JsonConvert.SerializeObject(JsonConvert.DeserializeObject<Note>(Json, Settings), Settings).ShouldBe(Json);
    }

    [Theory]
    [InlineData("""[{"kind":"Stamped"}]""", "[0]", "required property 'By'")]
    [InlineData("""[null,{"kind":"Dated","kind":"Stamped"}]""", "[1].kind", "twice")]
    [InlineData("""[{"kind":"Dated","$ref":"1"}]""", "[0]", "in full")]
    public void An_error_has_its_path(string json, string path, string says)
    {
        var error = Should.Throw<JsonSerializationException>(() => JsonConvert.DeserializeObject<Note[]>(json, Settings));
        (error.Path.StartsWith(path, StringComparison.Ordinal), error.Message.Contains(says)).ShouldBe((true, true), error.Message);
    }

    [Fact]
    public void The_path_leads_through_nested_unions()
    {
        const string Json = """{"a":{"$type":"Link","Head":{"kind":"Cat","Mood":"Blue"}}}""";
        Should.Throw<JsonSerializationException>(() => JsonConvert.DeserializeObject<Dictionary<string, Chain<Animal>>>(Json, Settings))
            .Path.ShouldBe("a.Head.Mood");
    }

    [Fact]
    public void The_tag_is_no_missing_member()
    {
        var strict = new JsonSerializerSettings { MissingMemberHandling = MissingMemberHandling.Error }.AddVenum();
        JsonConvert.DeserializeObject<Note>(Dated, strict).ShouldBeOfType<Note.Dated>();
    }

    [Fact]
    public void A_type_that_the_input_names_is_never_loaded() =>
        JsonConvert.DeserializeObject<Note>("""{"$type":"System.Version","kind":"Dated"}""", WithTypeNames).ShouldBeOfType<Note.Dated>();

    [Fact]
    public void The_name_of_a_type_is_never_written() =>
        JsonConvert.SerializeObject(Shape.Circle(2), WithTypeNames).ShouldBe("""{"$type":"Circle","Radius":2.0}""");

    [Fact]
    public void References_to_cases_are_refused()
    {
        var settings = new JsonSerializerSettings { PreserveReferencesHandling = PreserveReferencesHandling.Objects }.AddVenum();
        Should.Throw<JsonSerializationException>(() => JsonConvert.SerializeObject(Shape.Circle(2), settings))
            .Message.ShouldContain("identity");
    }

    [Fact]
    public void A_map_without_a_setter_is_filled() =>
        JsonConvert.DeserializeObject<Tally>("""{"Counts":{"Green":2}}""", Settings).Counts.ShouldBe([new(Light.Green.Instance, 2)]);

    [Theory]
    [InlineData("""{"$type":"Circle","radius":2.5}""", HttpStatusCode.OK, """{"$type":"Circle","radius":2.5}""")]
    [InlineData("""{"$type":"Star"}""", HttpStatusCode.BadRequest, "'Circle', 'Rectangle', 'Empty'")]
    public async Task MVC_uses_the_adapter(string body, HttpStatusCode status, string answer)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers()
            .AddApplicationPart(GetType().Assembly)
            .AddNewtonsoftJson(json => json.SerializerSettings.AddVenum());
        await using var app = builder.Build();
        app.MapControllers();
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var response = await client.PostAsync(app.Urls.Single() + "/shapes", new StringContent(body, Encoding.UTF8, "application/json"));

        response.StatusCode.ShouldBe(status);
        (await response.Content.ReadAsStringAsync()).ShouldContain(answer);
    }

    private sealed class Tally
    {
        public VenumMap<Light, int> Counts { get; } = new() { [Light.Red.Instance] = 1 };
    }

    private sealed class RefusingBinder : DefaultSerializationBinder
    {
        public override Type BindToType(string assemblyName, string typeName) => throw new InvalidOperationException(typeName);
    }
}
