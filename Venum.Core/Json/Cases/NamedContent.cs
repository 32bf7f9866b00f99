using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>A fallback without data of its own, among whose properties an internal tag stands.</summary>
internal interface ISharesProperties<T>
{
    /// <summary>Reads an unknown case as this one, which takes the properties that all cases share.</summary>
    T ReadUnknown(ref Utf8JsonReader reader, T withoutData);
}

/// <summary>A case as an object. To the serializer it is an ordinary record, so all of its options and attributes apply.</summary>
internal sealed class NamedContent<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>
    : CaseContent<TUnion>, ISharesProperties<TUnion>
    where TCase : TUnion
{
    private readonly CaseShape _case;
    private readonly InternalTag? _tag;
    private readonly JsonTypeInfo<TCase> _contract;
    private readonly JsonConverter<TCase> _converter;
    private readonly PlainCaseReader? _plain;
    private JsonTypeInfo? _forKnown;
    private JsonTypeInfo? _forUnknown;
    private RecordForm? _form;

    /// <param name="member">The case.</param>
    /// <param name="tag">The tag, if it is among the properties.</param>
    /// <param name="options">The serializer's options.</param>
    public NamedContent(CaseShape member, InternalTag? tag, JsonSerializerOptions options)
    {
        (_case, _tag) = (member, tag);
        _contract = (JsonTypeInfo<TCase>)CaseContracts.Of(typeof(TCase), options);
        _converter = (JsonConverter<TCase>)_contract.Converter;
        _plain = PlainCases.ReaderFor(typeof(TCase), _contract, tag, member.Index);
        IsEmpty = CaseContracts.WritesNothing(_contract);
    }

    public override bool IsEmpty { get; }

    protected override ReadOnlySpan<byte> Nothing => Form.Required.Count == 0 ? "{}"u8 : default;

    private RecordForm Form => _form ??= new RecordForm(_contract);

    public override TUnion Read(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(
                $"The content of {TypeNames.Of(_case.Type)} is an object, but found {JsonNames.Describe(reader.TokenType)}.");
        }

        if (_plain is not null)
        {
            return (TUnion)_plain.Read(ref reader);
        }

        if (_tag is null)
        {
            return (TUnion)Serializer.Read(ref reader, _contract)!;
        }

        var end = _tag.SkipObject(reader, _case.Index);
        return (TUnion)Serializer.ReadUpTo(end, ref reader, _forKnown ??= CaseContracts.ForReading(_contract, ignoresUnmapped: false))!;
    }

    public TUnion ReadUnknown(ref Utf8JsonReader reader, TUnion withoutData)
    {
        var end = _tag!.SkipObject(reader, Tags.Unknown);
        if (CaseContracts.Data(_contract).Any(property => property.Set is not null))
        {
            _forUnknown ??= CaseContracts.ForReading(_contract, ignoresUnmapped: true);
            return (TUnion)Serializer.ReadUpTo(end, ref reader, _forUnknown)!;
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
            _tag.WriteAlone(writer, _case.Index);
        }
        else
        {
            _converter.Write(writer, (TCase)value!, _contract.Options);
        }
    }

    public override IEnumerable<Form> Forms(int depth) => [Form];
}
