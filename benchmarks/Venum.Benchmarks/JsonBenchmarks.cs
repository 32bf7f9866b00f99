using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Benchmarks.Size16;

namespace Venum.Benchmarks;

[DiscriminatedUnion]
public partial record Payment
{
    partial record Card(string Number, int Month, int Year);
    partial record Transfer(string Iban, decimal Amount);
    partial record Voucher(int Code);
    partial record Cash;
}

[JsonPolymorphic]
[JsonDerivedType(typeof(Card), nameof(Card))]
[JsonDerivedType(typeof(Transfer), nameof(Transfer))]
[JsonDerivedType(typeof(Voucher), nameof(Voucher))]
[JsonDerivedType(typeof(Cash), nameof(Cash))]
public abstract record PlainPayment
{
    public sealed record Card(string Number, int Month, int Year) : PlainPayment;

    public sealed record Transfer(string Iban, decimal Amount) : PlainPayment;

    public sealed record Voucher(int Code) : PlainPayment;

    public sealed record Cash : PlainPayment;
}

/// <summary>Reads and writes arrays. Venum and its peer read the same bytes.</summary>
public class JsonBenchmarks
{
    private static readonly JsonSerializerOptions s_options = new() { Converters = { new JsonStringEnumConverter() } };

    private readonly ArrayBufferWriter<byte> _buffer = new(8 << 20);
    private readonly Word[] _words = Inputs.Of(Word.Count, Word.FromOrdinal);
    private readonly PlainWord[] _plainWords = Inputs.Of(Word.Count, ordinal => (PlainWord)ordinal);

    private readonly Payment[] _payments = Inputs.Of<Payment>(4, kind => kind switch
    {
        0 => new Payment.Card("4242424242424242", 12, 2030),
        1 => new Payment.Transfer("DE02120300000000202051", 19.99m),
        2 => new Payment.Voucher(123456),
        _ => new Payment.Cash(),
    });

    private readonly byte[] _wordsJson;
    private readonly byte[] _paymentsJson;
    private readonly byte[] _reorderedJson;
    private readonly PlainPayment[] _plainPayments;

    public JsonBenchmarks()
    {
        (_wordsJson, _paymentsJson) = (JsonSerializer.SerializeToUtf8Bytes(_words), JsonSerializer.SerializeToUtf8Bytes(_payments));
        _plainPayments = JsonSerializer.Deserialize<PlainPayment[]>(_paymentsJson)!;

        _reorderedJson = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(_paymentsJson)
            .Replace("\"Month\":12,\"Year\":2030", "\"Year\":2030,\"Month\":12", StringComparison.Ordinal)
            .Replace(
                "\"Iban\":\"DE02120300000000202051\",\"Amount\":19.99",
                "\"Amount\":19.99,\"Iban\":\"DE02120300000000202051\"",
                StringComparison.Ordinal)
            .Replace("\"Code\"", "\"New\":0,\"Code\"", StringComparison.Ordinal));
    }

    [Work("JSON venum read", Baseline = true)]
    public object? VenumRead() => JsonSerializer.Deserialize<Word[]>(_wordsJson, s_options);

    [Work("JSON venum read")]
    public object? StringEnumRead() => JsonSerializer.Deserialize<PlainWord[]>(_wordsJson, s_options);

    [Work("JSON venum write", Baseline = true)]
    public int VenumWrite() => Write(_words);

    [Work("JSON venum write")]
    public int StringEnumWrite() => Write(_plainWords);

    [Work("JSON union read", Baseline = true)]
    public object? UnionRead() => JsonSerializer.Deserialize<Payment[]>(_paymentsJson, s_options);

    [Work("JSON union read")]
    public object? PolymorphicRead() => JsonSerializer.Deserialize<PlainPayment[]>(_paymentsJson, s_options);

    [Work("JSON union read, other order", Baseline = true)]
    public object? UnionReadReordered() => JsonSerializer.Deserialize<Payment[]>(_reorderedJson, s_options);

    [Work("JSON union read, other order")]
    public object? PolymorphicReadReordered() => JsonSerializer.Deserialize<PlainPayment[]>(_reorderedJson, s_options);

    [Work("JSON union write", Baseline = true)]
    public int UnionWrite() => Write(_payments);

    [Work("JSON union write")]
    public int PolymorphicWrite() => Write(_plainPayments);

    private int Write<T>(T[] values)
    {
        _buffer.ResetWrittenCount();
        using var writer = new Utf8JsonWriter(_buffer);
        JsonSerializer.Serialize(writer, values, s_options);
        return _buffer.WrittenCount;
    }
}
