using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Venum;
using Venum.Collections;
using Venum.Unions;

internal static class Lamps
{
    public static void MapLamps(this WebApplication app)
    {
        app.MapGet("/lights/{light}", (Light light, VenumSet<Light>? others) => $"{light}|{others}");
        app.MapGet("/sides/{side}", (Side side) => $"{side}");
        app.MapGet("/first", Light () => Light.Red.Instance);
        app.MapGet("/grouped", ([AsParameters] Filter filter) => $"{filter.Light}");
        app.MapPost("/form", ([FromForm] VenumSet<Light> set) => $"{set}").DisableAntiforgery();
        app.MapPost("/lamps", (Lamp lamp) => lamp);
    }
}

[Venum, JsonConverter(typeof(VenumJsonConverter))]
public partial record Light : Venum<Light>
{
    partial record Red;
    partial record Green;
}

// The JSON context does not know this one.
[Venum]
public partial record Side : Venum<Side>
{
    partial record Left;
}

[DiscriminatedUnion]
public abstract partial record Shade
{
    public partial record Paper([StringLength(4)] string Colour);
    public partial record Layered(Shade Inner);
}

public sealed record Filter([FromHeader] Light Light);

public sealed record Maker([StringLength(4)] string Name);

public sealed record Lamp(
    Light Light,
    VenumSet<Light> Spares,
    Shade Shade,
    [StringLength(4)] Optional<string> Note,
    Optional<Maker> Maker,
    Variant<double, string>? Power,
    VenumMap<Light, long> Hours);

[JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
[JsonSerializable(typeof(Lamp))]
[JsonSerializable(typeof(Maker))]
[JsonSerializable(typeof(Variant<double, string>))]
[JsonSerializable(typeof(Shade.Paper))]
[JsonSerializable(typeof(Shade.Layered))]
internal sealed partial class LampContext : JsonSerializerContext;
