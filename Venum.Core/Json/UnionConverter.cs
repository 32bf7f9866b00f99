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
    private readonly Dictionary<Type, int> _indexes;

    public UnionConverter(UnionDescription<T> union, JsonSerializerOptions options, int? onlyCase)
    {
        if (options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles)
        {
            throw new NotSupportedException($"The union {TypeNames.Of(typeof(T))} cannot preserve references in JSON. Use options without that ReferenceHandler.");
        }

        (_union, _onlyCase) = (union, onlyCase);
        _tagName = Encoding.UTF8.GetBytes(union.TagName);
        _codecs = new CaseCodec<T>?[union.Cases.Length];
        _indexes = union.Cases.Select((member, index) => (member.Type, index)).ToDictionary();
    }

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    protected override T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
    {
        var index = _onlyCase ?? FindCase(ref reader, options);
        if (index < 0)
        {
            reader.TrySkip();
            return _union.Fallback!;
        }

        var enclosing = scope.LastTagged;
        scope.ExpectedTag = _union.Cases[index].Name;
        var value = Codec(index, options).Read(ref reader);
        scope.LastTagged = enclosing;
        return value;
    }

    protected override void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (!_indexes.TryGetValue(value.GetType(), out var index))
        {
            throw new JsonException($"{value.GetType().Name} is not a case of {TypeNames.Of(typeof(T))}. Declare it inside the union.");
        }

        Codec(index, options).Write(writer, value);
    }

    // Codecs are made on first use, because a recursive union's cases need this converter to exist.
    private CaseCodec<T> Codec(int index, JsonSerializerOptions options) => _codecs[index] ??= _union.Cases[index].CreateCodec(_union.TagName, options);

    /// <summary>Looks ahead for the tag. The result is negative where the fallback applies.</summary>
    private int FindCase(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw NoTag($"but found {JsonNames.Describe(reader.TokenType)}");
        }

        var ahead = reader;
        if (!JsonNames.TrySeek(ref ahead, _tagName, options))
        {
            throw NoTag("but the tag is missing");
        }

        var index = JsonNames.Find(_union.Names, ref ahead);
        return index >= 0 || (index == NameIndex.Unknown && _union.Fallback is not null) ? index : throw JsonNames.Unknown(_union.Names, ref ahead);
    }

    private JsonException NoTag(string finding) =>
        new($"A {TypeNames.Of(typeof(T))} is an object with the tag {Messages.Quote(_union.TagName)}, {finding}. {_union.Names.Accepted}");
}
