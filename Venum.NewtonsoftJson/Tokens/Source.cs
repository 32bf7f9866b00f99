using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;

namespace Venum.NewtonsoftJson;

/// <summary>A value that has been taken from a reader, so that its tag can be found before its content is read.</summary>
/// <param name="Token">The value, in a tree that nothing else refers to.</param>
/// <param name="Origin">Where that tree is from.</param>
/// <param name="Serializer">The serializer at work.</param>
internal readonly record struct Source(JToken Token, Origin Origin, JsonSerializer Serializer)
{
    public IEnumerable<Source> Items => Token.Children().Select(At);

    /// <summary>A date, a Guid and the like are strings in JSON.</summary>
    public JsonKinds Kind => Token.Type switch
    {
        JTokenType.Object => JsonKinds.Object,
        JTokenType.Array => JsonKinds.Array,
        JTokenType.Integer or JTokenType.Float => JsonKinds.Number,
        JTokenType.Boolean => JsonKinds.Boolean,
        JTokenType.Null => JsonKinds.Null,
        _ => JsonKinds.String,
    };

    /// <summary>The number of an object's properties, or of an array's items.</summary>
    public int Length => (Token as JContainer)?.Count ?? 0;

    /// <summary>The text of a string; null for any other value.</summary>
    public string? Text => Token.Annotation<Literal>() is { } literal ? literal.Text
        : Kind == JsonKinds.String ? (string?)Token
        : null;

    /// <summary>The digits of a whole number; null for any other value.</summary>
    public string? Digits =>
        Token is JValue { Type: JTokenType.Integer } number ? Convert.ToString(number.Value, CultureInfo.InvariantCulture) : null;

    public string Path => (Origin.Path, Token.Path) switch
    {
        ("", var inner) => inner,
        (var outer, "" or ['[', ..]) => outer + Token.Path,
        var (outer, inner) => $"{outer}.{inner}",
    };

    public Line? Line => Token.Annotation<Line>() ?? Origin.Stand?.Line;

    /// <summary>Takes the reader's current value, and leaves it at that value's last token. A nested value is not copied again.</summary>
    public static Source Take(JsonReader reader, JsonSerializer serializer)
    {
        if (reader is not TreeReader tree)
        {
            return new Source(TreeBuilder.Take(reader), new Origin(reader), serializer);
        }

        var source = tree.Current;
        tree.Skip();
        return source;
    }

    public Source At(JToken part) => this with { Token = part };

    /// <summary>A value that stands in for this one. DepthErrors have this one's path.</summary>
    public Source Instead(JToken other) => new(other, Origin with { Stand = this }, Serializer);

    public object? Read(Type type)
    {
        using var reader = new TreeReader(this);
        return Serializer.Deserialize(reader, type);
    }

    public JsonSerializationException Error(string message, Exception? cause = null) => Places.Error(message, Path, Line, cause);
}
