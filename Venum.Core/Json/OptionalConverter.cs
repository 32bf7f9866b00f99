using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json;

/// <summary>Stores an optional as its value, or null.</summary>
internal sealed class OptionalConverter<TOptional, TValue>(
    OptionalShape<TOptional, TValue> optional, JsonSerializerOptions serializerOptions)
    : CompositeConverter<TOptional>, IHasForms
    where TOptional : struct
{
    private readonly PayloadCodec<TValue> _payload = TypeShape.Of(typeof(TValue)) is OptionalShape
        ? throw new NotSupportedException(
            $"{TypeNames.Of(optional.Type)} cannot be stored, because none and some(none) would both be null. " +
            "Wrap the inner one in a record.")
        : new(typeof(TOptional), serializerOptions);

    public IEnumerable<Form> Forms(int depth) => FormsOf.OrNull(FormsOf.Type(_payload.Contract, depth));

    protected override TOptional ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null ? default : optional.Wrap(_payload.Read(ref reader));

    protected override void WriteValue(Utf8JsonWriter writer, TOptional value, JsonSerializerOptions options)
    {
        if (optional.TryUnwrap(value, out var present))
        {
            _payload.Write(writer, present);
        }
        else
        {
            writer.WriteNullValue();
        }
    }
}
