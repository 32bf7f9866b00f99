using System.Text.Json;
using static GeoJson.GeoObject;

namespace GeoJson;

/// <summary>Counts the geometries and positions of a document, and checks what the types alone cannot say.</summary>
internal sealed class Census
{
    public Census(GeoObject document) => Add(document, "$");

    public SortedDictionary<Geometry.Tags, int> Geometries { get; } = [];

    public int Positions { get; private set; }

    private void Add(GeoObject? item, string path)
    {
        if (item is Geometry { Tag: var kind })
        {
            Geometries[kind] = Geometries.GetValueOrDefault(kind) + 1;
        }

        switch (item)
        {
            case FeatureCollection(var features):
                AddAll(features, $"{path}.features");
                break;
            case Geometry.GeometryCollection(var geometries):
                AddAll(geometries, $"{path}.geometries");
                break;
            case Feature({ } shape, _):
                Add(shape, $"{path}.geometry");
                break;
            case Feature or Geometry.Point([]):
                break;
            case Geometry geometry:
                AddPositions(Coordinates(geometry), $"{path}.coordinates");
                break;
            case null:
                throw new JsonException($"Expected a GeoJSON object, but found null. Path: {path}.");
        }
    }

    private static Array Coordinates(Geometry geometry) => geometry switch
    {
        Geometry.Point point => point.Coordinates,
        Geometry.MultiPoint points => points.Coordinates,
        Geometry.LineString line => line.Coordinates,
        Geometry.MultiLineString lines => lines.Coordinates,
        Geometry.Polygon polygon => polygon.Coordinates,
        Geometry.MultiPolygon polygons => polygons.Coordinates,
        Geometry.GeometryCollection => Array.Empty<double[]>(),
    };

    private void AddAll(IEnumerable<GeoObject?> items, string path)
    {
        foreach (var (index, item) in items.Index())
        {
            Add(item, $"{path}[{index}]");
        }
    }

    private void AddPositions(Array? coordinates, string path)
    {
        if (coordinates is Array?[] parts)
        {
            foreach (var (index, part) in parts.Index())
            {
                AddPositions(part, $"{path}[{index}]");
            }
        }
        else
        {
            Positions += coordinates is { Length: >= 2 }
                ? 1
                : throw new JsonException($"Expected coordinates with two or more numbers for each position. Path: {path}.");
        }
    }
}
