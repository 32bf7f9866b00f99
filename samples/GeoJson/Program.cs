using System.Text.Json;

namespace GeoJson;

internal static class Program
{
    public static int Run(string[] arguments, TextWriter output, TextWriter errors)
    {
        if (arguments.Length > 2)
        {
            errors.WriteLine("Usage: GeoJson [file to read] [new file to write it back to]");
            return 2;
        }

        var path = arguments.FirstOrDefault() ?? Path.Combine(AppContext.BaseDirectory, "park.geojson");
        try
        {
            var document = GeoJsonFile.Read(File.ReadAllBytes(path));
            var census = new Census(document);
            foreach (var (kind, count) in census.Geometries)
            {
                output.WriteLine($"{kind}: {count}");
            }

            output.WriteLine($"Positions: {census.Positions}");
            if (arguments is [_, var copy])
            {
                using var writer = new StreamWriter(new FileStream(copy, FileMode.CreateNew));
                writer.Write(GeoJsonFile.Write(document));
            }

            return 0;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            errors.WriteLine($"{path}: {error.Message}");
            return 1;
        }
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out, Console.Error);
}
