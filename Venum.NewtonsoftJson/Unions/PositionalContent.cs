using System.Reflection;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>A case as the arguments of its constructor: an array of them, or the only one by itself.</summary>
internal sealed class PositionalContent : Content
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
            throw Unsupported($"which would lose '{lost.UnderlyingName}'. Make it a parameter, or give it Newtonsoft's [JsonIgnore]");
        }
    }

    public override bool IsEmpty => _fields.Length == 0;

    public override bool IsOpenEnum => IsBare && Forms.IsOpenEnum(_fields[0].PropertyType!);

    protected override JToken? Nothing => _fewest == 0 && !IsBare ? new JArray() : null;

    private bool IsBare => Case.Fields == CaseFields.Unwrapped && _fields.Length == 1;

    private string Description => _fewest < _fields.Length
        ? FormattableString.Invariant($"an array of {_fewest} to {_fields.Length} values")
        : FormattableString.Invariant($"an array of {_fewest} value{(_fewest == 1 ? "" : "s")}");

    public override void Write(Target target, object value)
    {
        if (IsBare)
        {
            WriteField(target, _fields[0], value);
            return;
        }

        target.Writer.WriteStartArray();
        Array.ForEach(_fields, field => WriteField(target, field, value));
        target.Writer.WriteEndArray();
    }

    public override JsonKinds Kinds(int depth) => IsBare ? Forms.KindsOf(_fields[0].PropertyType!, _serializer, depth) : JsonKinds.Array;

    public override Fit Measure(Source value, int depth)
    {
        if (IsBare)
        {
            return Forms.Measure(_fields[0].PropertyType!, value, depth);
        }

        var length = ((JArray)value.Token).Count;
        var distance = Math.Max(_fewest - length, length - _fields.Length);
        return distance <= 0
            ? new Fit(Rank.Fits, Absent: _fields.Length - length)
            : new Fit(Rank.Misses, distance, Reason: $"is {Description}");
    }

    protected override object Read(Source content)
    {
        if (!IsBare && (content.Token is not JArray || Measure(content, depth: 0).Rank == Rank.Misses))
        {
            var found = content.Token is JArray items ? FormattableString.Invariant($"{items.Count}") : Errors.Describe(content.Token);
            throw content.Error($"The content of {TypeNames.Of(Case.Type)} is {Description}, but found {found}.");
        }

        var given = (IsBare ? [content] : content.Items).Zip(_fields, Fields.Read).ToList();
        object?[] arguments = [.. given, .. Enumerable.Repeat(Type.Missing, _fields.Length - given.Count)];
        return _constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
    }

    private void WriteField(Target target, JsonProperty field, object owner)
    {
        // A value that is to be left out may be a secret.
        var value = field.ValueProvider!.GetValue(owner);
        if (value is not null && field.ShouldSerialize?.Invoke(owner) == false)
        {
            throw Unsupported($"so '{field.UnderlyingName}' cannot be left out. Give the case named fields");
        }

        Fields.Write(target, field, value);
    }

    private JsonProperty FieldOf(Record record, string name) => record.Data.FirstOrDefault(property => property.UnderlyingName == name)
        ?? throw Unsupported($"so the serializer must not ignore its property '{name}'");

    private JsonSerializationException Unsupported(string reason) => new($"{TypeNames.Of(Case.Type)} is stored by position, {reason}.");
}
