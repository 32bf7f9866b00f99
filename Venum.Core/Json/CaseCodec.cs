using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json;

/// <summary>Reads and writes one case of a union as an ordinary object that has a tag among its properties.</summary>
internal abstract class CaseCodec<TUnion>
{
    public FlatCaseReader? Flat { get; protected init; }

    public abstract TUnion Read(ref Utf8JsonReader reader);

    public abstract void Write(Utf8JsonWriter writer, TUnion value);
}

internal sealed class CaseCodec<TUnion, [DynamicallyAccessedMembers(FlatCaseReader.Constructors)] TCase> : CaseCodec<TUnion>
    where TCase : TUnion
{
    private readonly JsonConverter<TCase> _converter;
    private readonly JsonTypeInfo _contract;

    public CaseCodec(string tagName, JsonSerializerOptions options)
    {
        _contract = CaseContracts.Of(typeof(TCase), tagName, options);
        _converter = (JsonConverter<TCase>)_contract.Converter;
        Flat = FlatCaseReader.For(typeof(TCase), _contract);
    }

    public override TUnion Read(ref Utf8JsonReader reader) => ReadScope.ReadInPlace(ref reader, _converter, _contract);

    public override void Write(Utf8JsonWriter writer, TUnion value) => _converter.Write(writer, (TCase)value!, _contract.Options);
}
