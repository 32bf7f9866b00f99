using System.Text.Json;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Containers;

/// <summary>Stores an optional as its value, or null.</summary>
internal sealed class OptionalConverter<TOptional, TValue>(
    OptionalShape<TOptional, TValue> optional, JsonSerializerOptions serializerOptions)
    : CompositeConverter<TOptional>, IHasJsonPatterns
    where TOptional : struct
{
    private readonly PayloadCodec<TValue> _payload = TypeShape.Of(typeof(TValue)) is OptionalShape
        ? throw new NotSupportedException(ValueMessages.NestedOptional(optional))
        : new(typeof(TOptional), serializerOptions);

    public IEnumerable<JsonPattern> Patterns(int depth) => JsonPatterns.OrNull(JsonPatterns.Type(_payload.Contract, depth));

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
