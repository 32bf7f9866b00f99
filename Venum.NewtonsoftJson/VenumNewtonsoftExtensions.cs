using Newtonsoft.Json;
using Venum.NewtonsoftJson;

namespace Venum;

/// <summary>Sets up Newtonsoft.Json for Venum's types.</summary>
public static class VenumNewtonsoftExtensions
{
    /// <summary>Reads and writes Venum's types as System.Text.Json does. Converters that the settings have already come first.</summary>
    public static JsonSerializerSettings AddVenum(this JsonSerializerSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        TestedVersions.Require("Newtonsoft.Json", typeof(JsonSerializer).Assembly, [13]);
        if (!settings.Converters.OfType<ShapeConverter>().Any())
        {
            settings.Converters = [.. settings.Converters, new ShapeConverter(settings)];
            settings.EqualityComparer ??= new LoopComparer();
        }

        return settings;
    }
}
