using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Venum;
using Venum.Unions;

namespace GeoJson;

/// <summary>A GeoJSON object (RFC 7946). A position is an array of two or more numbers.</summary>
[DiscriminatedUnion(TagName = "type")]
internal partial record GeoObject
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double[]? Bbox { get; init; }

    /// <summary>The members that the RFC does not define, kept so that writing loses nothing.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? ForeignMembers { get; set; }

    [DiscriminatedUnion]
    partial record Geometry
    {
        partial record Point(double[] Coordinates);
        partial record MultiPoint(double[][] Coordinates);
        partial record LineString(double[][] Coordinates);
        partial record MultiLineString(double[][][] Coordinates);
        partial record Polygon(double[][][] Coordinates);
        partial record MultiPolygon(double[][][][] Coordinates);
        partial record GeometryCollection(Geometry[] Geometries);
    }

    partial record Feature([property: JsonPropertyName("geometry")] Geometry? Shape, JsonObject? Properties = null)
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public FeatureId? Id { get; init; }
    }

    partial record FeatureCollection(Feature[] Features);
}

/// <summary>A feature's id, which is a bare string or number.</summary>
[Variant<string, decimal>(Names = ["Text", "Number"])]
[JsonConverter(typeof(UntaggedVariantJsonConverter))]
internal readonly partial struct FeatureId;
