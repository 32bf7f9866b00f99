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
    private readonly Record _record = Record.Of(fallback.Type, serializer);

    private JsonProperty Original => _record.Contract.Properties.First(property => property.PropertyType == typeof(UnknownCase));

    private IEnumerable<JsonProperty> Shared => _record.Stored.Where(property => property != Original);

    public static UnknownCase ReadAlone(Source source) =>
        source.Token is JObject properties
        && properties["Tag"] is { } tag
        && source.At(tag).Text is { } text
        && properties["Json"] is { } json
            ? Elements.Keep(text, source.At(json), Elements.TextOf(source.At(json)))
            : throw source.Error(ValueMessages.NotAnUnknownCase);

    public static void WriteAlone(Target target, UnknownCase original) =>
        target.Copy(new JObject { ["Tag"] = original.Tag, ["Json"] = Elements.ToToken(original.Json) });

    public object Read(string tag, Source source)
    {
        var text = Elements.TextOf(source);
        return Rereads.Of((fallback, tag), () => text, () => Make(Elements.Keep(tag, source, text), source));
    }

    /// <param name="target">Where to write.</param>
    /// <param name="value">The fallback.</param>
    /// <param name="checkIsUnknown">Throws unless the union reads the JSON as an unknown case with that tag.</param>
    public void Write(Target target, object value, Action<Source, string> checkIsUnknown)
    {
        var original = (UnknownCase?)Original.ValueProvider!.GetValue(value)
            ?? throw new JsonSerializationException(ValueMessages.NullUnknownCase);
        var text = Elements.TextOf(original, target);
        object ReadAgain()
        {
            var stored = target.ReadBack(text);
            checkIsUnknown(stored, original.Tag);
            return Make(original, stored);
        }

        List<(JsonProperty Property, JToken Json)> changes = [];
        if (!Rereads.IsWritingOne)
        {
            Rereads.During(() => changes = Changes(Rereads.Of((fallback, original.Tag), () => text, ReadAgain), value, target));
        }

        if (changes.Count == 0 && target.Writer is TreeWriter { IsForComparing: true } tree)
        {
            tree.WriteUnknownCase(original, text);
            return;
        }

        var json = Elements.ToToken(original.Json);
        foreach (var (property, changed) in changes)
        {
            json[Record.Find(json, property)?.Name ?? property.PropertyName!] = changed;
        }

        target.Copy(changes.Count == 0 || target.Writer is TreeWriter { IsForComparing: true } ? json : Elements.Expand(json));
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

    /// <summary>The shared properties in which a value differs from what was read.</summary>
    private List<(JsonProperty, JToken)> Changes(object read, object current, Target target)
    {
        JToken JsonOf(JsonProperty property, object owner) =>
            target.ToTree(tree => Fields.Write(tree, property, property.ValueProvider!.GetValue(owner)), isForComparing: true);

        return
        [
            .. from property in Shared
               where property.Readable
               let after = JsonOf(property, current)
               where after.ToString(Formatting.None) != Rereads.WriteOne(() => JsonOf(property, read)).ToString(Formatting.None)
               select (property, after),
        ];
    }
}
