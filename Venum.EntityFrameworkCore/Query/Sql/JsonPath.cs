using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>A place inside a JSON value. Each step is the name of a property, or an index.</summary>
internal sealed class JsonPath(ImmutableArray<object> steps)
{
    public static JsonPath Root { get; } = new([]);

    /// <summary>A name is escaped as the serializer escapes it, so that no character of it is part of the path's syntax.</summary>
    public string ForSqlite =>
        "$" + string.Concat(steps.Select(step => step is string name ? $".\"{JsonEncodedText.Encode(name)}\"" : $"[{Text(step)}]"));

    public IEnumerable<string> ForPostgres => steps.Select(Text);

    /// <summary>Null is no step.</summary>
    public JsonPath Then(object? step) => step is null ? this : new(steps.Add(step));

    private static string Text(object step) => Convert.ToString(step, CultureInfo.InvariantCulture)!;
}
