using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.Json;

/// <summary>Reads and writes the properties of one case, once it is known which case an object is.</summary>
internal abstract class CaseContent<TUnion>
{
    public abstract TUnion Read(ref Utf8JsonReader reader);

    /// <summary>Reads an unknown case as this one, the fallback, which takes the properties that all cases share.</summary>
    public abstract TUnion ReadUnknown(ref Utf8JsonReader reader, TUnion withoutData);

    public abstract void Write(Utf8JsonWriter writer, TUnion value);
}

/// <summary>To the serializer a case is an ordinary record, so all of its options and attributes apply.</summary>
internal sealed class CaseContent<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase> : CaseContent<TUnion>
    where TCase : TUnion
{
    private readonly CaseShape _case;
    private readonly InternalTag _tag;
    private readonly JsonTypeInfo _contract;
    private readonly JsonConverter<TCase> _converter;
    private readonly PlainCaseReader? _plain;
    private readonly bool _writesOnlyTag;
    private JsonTypeInfo? _forKnown;
    private JsonTypeInfo? _forUnknown;

    public CaseContent(CaseShape member, InternalTag tag, JsonSerializerOptions options)
    {
        (_case, _tag) = (member, tag);
        _contract = CaseContracts.Of(typeof(TCase), options);
        _converter = (JsonConverter<TCase>)_contract.Converter;
        _plain = PlainCases.ReaderFor(typeof(TCase), _contract, tag, member.Index);
        _writesOnlyTag = _contract is { OnSerializing: null, OnSerialized: null } && CaseContracts.Data(_contract).All(property => property.Get is null);
    }

    public override TUnion Read(ref Utf8JsonReader reader)
    {
        if (_plain is not null)
        {
            return (TUnion)_plain.Read(ref reader);
        }

        var end = _tag.SkipObject(reader, _case.Index);
        return (TUnion)Serializer.ReadUpTo(end, ref reader, _forKnown ??= CaseContracts.ForReading(_contract, ignoresUnmapped: false))!;
    }

    public override TUnion ReadUnknown(ref Utf8JsonReader reader, TUnion withoutData)
    {
        var end = _tag.SkipObject(reader, InternalTag.Unknown);
        if (CaseContracts.Data(_contract).Any(property => property.Set is not null))
        {
            return (TUnion)Serializer.ReadUpTo(end, ref reader, _forUnknown ??= CaseContracts.ForReading(_contract, ignoresUnmapped: true))!;
        }

        reader = end;
        return withoutData;
    }

    public override void Write(Utf8JsonWriter writer, TUnion value)
    {
        if (!_writesOnlyTag)
        {
            _converter.Write(writer, (TCase)value!, _contract.Options);
            return;
        }

        // The serializer would count the tag as one more level, and refuse it at MaxDepth.
        writer.WriteStartObject();
        writer.WriteString(_tag.Name, _case.Name);
        writer.WriteEndObject();
    }
}
