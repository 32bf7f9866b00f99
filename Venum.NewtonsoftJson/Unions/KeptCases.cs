using System.Reflection;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>A fallback that keeps an <see cref="UnknownCase"/>. It reads and writes the whole value, tag and all.</summary>
/// <remarks>Any other data that it has, such as the properties that all cases share, is a view of that value.</remarks>
internal sealed class KeptCases(CaseShape fallback, JsonSerializer serializer)
{
    // Looking for changes in the unknown cases inside a value that was just read would double the work at each level.
    [ThreadStatic]
    private static bool t_isJustRead;

    private readonly Record _record = Record.Of(fallback.Type, serializer);

    private JsonProperty Original => _record.Contract.Properties.First(property => property.PropertyType == typeof(UnknownCase));

    private IEnumerable<JsonProperty> Shared => _record.Stored.Where(property => property != Original);

    public static UnknownCase ReadAlone(Source source) =>
        source.Token is JObject properties
        && properties["Tag"] is { } tag
        && source.At(tag).Text is { } text
        && properties["Json"] is { } json
            ? new UnknownCase(text, Elements.From(source.At(json)))
            : throw source.Error(ValueMessages.NotAnUnknownCase);

    public static void WriteAlone(Target target, UnknownCase original) =>
        target.Copy(new JObject { ["Tag"] = original.Tag, ["Json"] = Elements.ToToken(original.Json) });

    public object Read(string tag, Source source) => Make(new UnknownCase(tag, Elements.From(source)), source);

    /// <param name="target">Where to write.</param>
    /// <param name="value">The fallback.</param>
    /// <param name="checkIsUnknown">Throws unless the union reads the JSON as an unknown case with that tag.</param>
    public void Write(Target target, object value, Action<Source, string> checkIsUnknown)
    {
        var original = (UnknownCase?)Original.ValueProvider!.GetValue(value)
            ?? throw new JsonSerializationException(ValueMessages.NullUnknownCase);
        var json = Elements.ToToken(original.Json);
        var stored = target.ReadBack(json);
        checkIsUnknown(stored, original.Tag);
        if (Shared.Any() && !t_isJustRead)
        {
            ApplyChanges(json, Make(original, stored), value, target);
        }

        target.Copy(json);
    }

    private static JToken ToTree(Target target, JsonProperty property, object owner, bool isJustRead)
    {
        t_isJustRead = isJustRead;
        try
        {
            return target.ToTree(tree => Fields.Write(tree, property, property.ValueProvider!.GetValue(owner)));
        }
        finally
        {
            t_isJustRead = false;
        }
    }

    private object Make(UnknownCase original, Source source)
    {
        var values = new Dictionary<JsonProperty, object?> { [Original] = original };
        foreach (var property in Shared)
        {
            if (Record.Find(source.Token, property) is { } found)
            {
                values[property] = Fields.Read(source.At(found.Value), property);
            }
        }

        var constructor = (ConstructorInfo)_record.Parameters[0].Parameter.Member;
        var arguments = _record.Parameters.Select(pair =>
            values.Remove(pair.Property, out var given) ? given : pair.Parameter.HasDefaultValue ? Type.Missing : null);
        var value = constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, [.. arguments], culture: null);
        foreach (var (property, given) in values)
        {
            property.ValueProvider!.SetValue(value, given);
        }

        return value;
    }

    private void ApplyChanges(JToken json, object read, object current, Target target)
    {
        foreach (var property in Shared.Where(property => property.Readable))
        {
            var after = ToTree(target, property, current, isJustRead: false);
            if (!JToken.DeepEquals(after, ToTree(target, property, read, isJustRead: true)))
            {
                json[Record.Find(json, property)?.Name ?? property.PropertyName!] = after;
            }
        }
    }
}
