using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Lookup;
using Venum.Text;

namespace Venum.Json;

/// <summary>Finds a union's tag, and leaves the case's properties to the serializer's own object converter.</summary>
internal sealed class UnionConverter<T> : CompositeConverter<T>
    where T : class
{
    private readonly UnionDescription<T> _union;
    private readonly int? _onlyCase;
    private readonly byte[] _tagName;
    private readonly CaseCodec<T>?[] _codecs;
    private readonly Type[] _types;

    public UnionConverter(UnionDescription<T> union, JsonSerializerOptions options, int? onlyCase)
    {
        if (options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles)
        {
            throw new NotSupportedException($"The union {TypeNames.Of(typeof(T))} cannot preserve references in JSON. Use options without that ReferenceHandler.");
        }

        (_union, _onlyCase) = (union, onlyCase);
        _tagName = Encoding.UTF8.GetBytes(union.TagName);
        _codecs = new CaseCodec<T>?[union.Cases.Length];
        _types = Array.ConvertAll(union.Cases, member => member.Type);
    }

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    protected override T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
    {
        var ahead = reader;
        var leading = LeadingTag(ref ahead);
        if (leading is { } first && Codec(first, options).Flat?.TryRead(ref ahead) is { } flat)
        {
            reader = ahead;
            return (T)flat;
        }

        int? hinted = (_onlyCase ?? leading) is null && scope.Hints?.Take(ref reader) is { } tag && _union.Names.Lenient(tag) is var known and >= 0 ? known : null;
        var index = _onlyCase ?? leading ?? hinted ?? FindCase(ref reader, options, scope);
        if (index < 0)
        {
            reader.TrySkip();
            return _union.Fallback!;
        }

        var enclosing = scope.LastTagged;
        scope.ExpectedTag = _union.Cases[index].Name;
        var value = Codec(index, options).Read(ref reader);
        if (hinted is not null && !ReferenceEquals(scope.LastTagged, value))
        {
            throw NoTag("but the tag is missing");
        }

        scope.LastTagged = enclosing;
        return value;
    }

    protected override void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        // Comparing a few dozen references is quicker than hashing a type.
        var type = value.GetType();
        for (var index = 0; index < _types.Length; index++)
        {
            if (ReferenceEquals(_types[index], type))
            {
                Codec(index, options).Write(writer, value);
                return;
            }
        }

        throw new JsonException($"{type.Name} is not a case of {TypeNames.Of(typeof(T))}. Declare it inside the union.");
    }

    // Codecs are made on first use, because a recursive union's cases need this converter to exist.
    private CaseCodec<T> Codec(int index, JsonSerializerOptions options) => _codecs[index] ??= _union.Cases[index].CreateCodec(_union.TagName, options);

    /// <summary>The case that the object's first property names, if that is the tag.</summary>
    private int? LeadingTag(ref Utf8JsonReader reader) =>
        _onlyCase is null && reader.TokenType == JsonTokenType.StartObject && reader.Read() && reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals(_tagName)
        && reader.Read() && reader.TokenType == JsonTokenType.String && JsonNames.Find(_union.Names, ref reader) is var index and >= 0
            ? index
            : null;

    /// <summary>Looks ahead for the tag. The result is negative where the fallback applies.</summary>
    private int FindCase(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw NoTag($"but found {JsonNames.Describe(reader.TokenType)}");
        }

        var ahead = reader;
        if (!JsonNames.TrySeek(ref ahead, _tagName, options, scope))
        {
            throw NoTag("but the tag is missing");
        }

        var index = JsonNames.Find(_union.Names, ref ahead);
        if (index >= 0)
        {
            return index;
        }

        if (index != NameIndex.Unknown || _union.Fallback is null)
        {
            throw JsonNames.Unknown(_union.Names, ref ahead);
        }

        // A case notices a second tag as it is read, but the fallback's object is skipped.
        return JsonNames.TrySeek(ref ahead, _tagName, options) ? throw NoTag("but it has two tags") : index;
    }

    private JsonException NoTag(string finding) =>
        new($"A {TypeNames.Of(typeof(T))} is an object with the tag {Messages.Quote(_union.TagName)}, {finding}. {_union.Names.Accepted}");
}
