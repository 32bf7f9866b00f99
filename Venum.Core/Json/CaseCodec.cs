using System.Text.Json;
using System.Text.Json.Serialization;

namespace Venum.Json;

/// <summary>Reads and writes one case of a union as an ordinary object that has a tag among its properties.</summary>
internal abstract class CaseCodec<TUnion>
{
    public abstract TUnion Read(ref Utf8JsonReader reader);

    public abstract void Write(Utf8JsonWriter writer, TUnion value);
}

// Calling the converter rather than JsonSerializer saves a pass over the value at every level, and keeps the reader's depth and position.
internal sealed class CaseCodec<TUnion, TCase> : CaseCodec<TUnion>
    where TCase : TUnion
{
    private readonly JsonConverter<TCase> _converter;
    private readonly JsonSerializerOptions _options;

    public CaseCodec(string tagName, JsonSerializerOptions options)
    {
        var contract = CaseContracts.Of(typeof(TCase), tagName, options);
        (_converter, _options) = ((JsonConverter<TCase>)contract.Converter, contract.Options);
    }

    public override TUnion Read(ref Utf8JsonReader reader) => _converter.Read(ref reader, typeof(TCase), _options)!;

    public override void Write(Utf8JsonWriter writer, TUnion value) => _converter.Write(writer, (TCase)value!, _options);
}
