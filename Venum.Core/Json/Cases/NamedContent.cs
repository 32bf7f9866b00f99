using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>A case as an object. To the serializer it is an ordinary record, so all of its options and attributes apply.</summary>
internal sealed class NamedContent<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>
    : CaseContent<TUnion>, ISharesProperties<TUnion>
    where TCase : TUnion
{
    private readonly CaseShape _case;
    private readonly InternalTag? _tag;
    private readonly NestedTags? _nested;
    private readonly JsonTypeInfo<TCase> _contract;
    private readonly JsonConverter<TCase> _converter;
    private readonly PlainCaseReader? _plain;
    private JsonTypeInfo? _forKnown;
    private JsonTypeInfo? _forUnknown;
    private RecordPattern? _pattern;

    /// <param name="member">The case.</param>
    /// <param name="tag">The tag, if it is among the properties.</param>
    /// <param name="contract">The case's contract.</param>
    public NamedContent(CaseShape member, InternalTag? tag, JsonTypeInfo<TCase> contract)
    {
        (_case, _tag, _contract) = (member, tag, contract);
        _nested = tag is null ? null : NestedTags.Of(tag.Tags.Shape, contract.Options);
        _converter = (JsonConverter<TCase>)_contract.Converter;
        _plain = PlainCases.ReaderFor(typeof(TCase), _contract, tag, member.Index);
        IsEmpty = CaseProperties.WritesNothing(_contract);
    }

    public override bool IsEmpty { get; }

    protected override ReadOnlySpan<byte> Nothing => Pattern.Required.Count == 0 ? "{}"u8 : default;

    private RecordPattern Pattern => _pattern ??= new RecordPattern(_contract);

    public override TUnion Read(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(ValueMessages.NotAnObject(_case, reader.TokenType.Kind()));
        }

        if (_plain is not null)
        {
            return (TUnion)_plain.Read(ref reader);
        }

        if (_tag is null)
        {
            return (TUnion)NestedReads.Read(ref reader, _contract)!;
        }

        var end = _tag.SkipObject(reader, _case.Index);
        return (TUnion)NestedReads.ReadUpTo(end, ref reader, _forKnown ??= CaseProperties.ForReading(_contract, ignoresUnmapped: false))!;
    }

    public TUnion ReadUnknown(ref Utf8JsonReader reader, TUnion withoutData)
    {
        var end = _tag!.SkipObject(reader, TagCodec.Unknown);
        if (CaseProperties.Data(_contract).Any(property => property.Set is not null))
        {
            _forUnknown ??= CaseProperties.ForReading(_contract, ignoresUnmapped: true);
            return (TUnion)NestedReads.ReadUpTo(end, ref reader, _forUnknown)!;
        }

        reader = end;
        return withoutData;
    }

    public override void Write(Utf8JsonWriter writer, TUnion value)
    {
        if (_tag is null)
        {
            // The converter would ask the options for the case's contract, and get the one that adds the tag.
            JsonSerializer.Serialize(writer, (TCase)value!, _contract);
        }
        else if (IsEmpty)
        {
            // The serializer would count the tag as one more level, and refuse it at MaxDepth.
            writer.WriteStartObject();
            _nested?.WriteEnclosing(writer);
            _tag.Write(writer, _case.Index);
            writer.WriteEndObject();
        }
        else
        {
            _converter.Write(writer, (TCase)value!, _contract.Options);
        }
    }

    public override IEnumerable<JsonPattern> Patterns(int depth) => [Pattern];
}
