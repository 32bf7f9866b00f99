using System.Reflection;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>A case as the arguments of its constructor: an array of them, or the only one by itself.</summary>
internal sealed class PositionalContent : CaseContent
{
    private readonly JsonSerializer _serializer;
    private readonly JsonProperty[] _fields;
    private readonly ConstructorInfo _constructor;
    private readonly int _fewest;

    public PositionalContent(CaseShape member, JsonSerializer serializer)
        : base(member)
    {
        var record = Record.Of(member.Type, serializer);
        _serializer = serializer;
        _fields = [.. member.Positions.Select(name => FieldOf(record, name))];
        _constructor = member.Type.GetConstructor(
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, [.. _fields.Select(field => field.PropertyType!)])!;
        _fewest = Array.FindLastIndex(_constructor.GetParameters(), parameter => !parameter.HasDefaultValue) + 1;
        if (record.Stored.Except(_fields).FirstOrDefault() is { } lost)
        {
            throw new JsonSerializationException(
                ValueMessages.LostProperty(member.Type, lost.UnderlyingName!, "Newtonsoft's [JsonIgnore]"));
        }
    }

    public override bool IsEmpty => _fields.Length == 0;

    public override bool IsOpenEnum => Case.IsBare && JsonPatterns.IsOpenEnum(_fields[0].PropertyType!);

    protected override JToken? Nothing => _fewest == 0 && !Case.IsBare ? new JArray() : null;

    public override void Write(Target target, object value)
    {
        if (Case.IsBare)
        {
            WriteField(target, _fields[0], value);
            return;
        }

        target.Writer.WriteStartArray();
        Array.ForEach(_fields, field => WriteField(target, field, value));
        target.Writer.WriteEndArray();
    }

    public override JsonKinds Kinds(int depth) =>
        Case.IsBare ? JsonPatterns.KindsOf(_fields[0].PropertyType!, _serializer, depth) : JsonKinds.Array;

    public override MatchScore Measure(Source value, int depth) => Case.IsBare
        ? JsonPatterns.Measure(_fields[0].PropertyType!, value, depth)
        : MatchScore.OfArray(value.Length, _fewest, _fields.Length);

    protected override object Read(Source content)
    {
        var isArray = content.Kind == JsonKinds.Array;
        if (!Case.IsBare && (!isArray || Measure(content, depth: 0).Rank == MatchRank.Misses))
        {
            var found = isArray ? FormattableString.Invariant($"{content.Length}") : ValueMessages.Describe(content.Kind);
            throw content.Error(ValueMessages.NotItsArray(Case, _fewest, _fields.Length, found));
        }

        var given = (Case.IsBare ? [content] : content.Items).Zip(_fields, Fields.Read).ToList();
        object?[] arguments = [.. given, .. Enumerable.Repeat(Type.Missing, _fields.Length - given.Count)];
        return _constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
    }

    private void WriteField(Target target, JsonProperty field, object owner)
    {
        // A value that is to be left out may be a secret.
        var value = field.ValueProvider!.GetValue(owner);
        if (value is not null && field.ShouldSerialize?.Invoke(owner) == false)
        {
            throw new JsonSerializationException(ValueMessages.OmittedField(Case.Type, field.UnderlyingName!));
        }

        Fields.Write(target, field, value);
    }

    private JsonProperty FieldOf(Record record, string name) => record.Data.FirstOrDefault(property => property.UnderlyingName == name)
        ?? throw new JsonSerializationException(ValueMessages.IgnoredField(Case.Type, name));
}
