using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Errors;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Cases;

/// <summary>A case as the arguments of its constructor: an array of them, or the only one by itself.</summary>
internal sealed class PositionalContent<T> : CaseContent<T>
    where T : class
{
    private readonly CaseShape _case;
    private readonly JsonTypeInfo _contract;
    private readonly ConstructorInvoker _constructor;
    private readonly PositionalField[] _fields;
    private readonly int _fewest;

    public PositionalContent(CaseShape member, JsonTypeInfo contract)
    {
        _case = member;
        _contract = contract;
        _constructor = ConstructorInvoker.Create(Constructors.Of(member));
        _fields = PositionalField.AllOf(member, _contract);
        _fewest = PositionalField.Fewest(_fields);
    }

    public override bool IsEmpty => _fields.Length == 0;

    protected override ReadOnlySpan<byte> Nothing => _fewest == 0 && !_case.IsBare ? "[]"u8 : default;

    public override T Read(ref Utf8JsonReader reader)
    {
        var arguments = Array.ConvertAll(_fields, field => field.Default);
        if (_case.IsBare)
        {
            arguments[0] = _fields[0].Read(ref reader);
        }
        else
        {
            ReadArray(ref reader, arguments);
        }

        var value = (T)_constructor.Invoke(arguments.AsSpan());
        _contract.OnDeserializing?.Invoke(value);
        _contract.OnDeserialized?.Invoke(value);
        return value;
    }

    public override void Write(Utf8JsonWriter writer, T value)
    {
        _contract.OnSerializing?.Invoke(value);
        if (_case.IsBare)
        {
            _fields[0].Write(writer, value);
        }
        else
        {
            writer.WriteStartArray();
            foreach (var field in _fields)
            {
                field.Write(writer, value);
            }

            writer.WriteEndArray();
        }

        _contract.OnSerialized?.Invoke(value);
    }

    public override IEnumerable<JsonPattern> Patterns(int depth) =>
        _case.IsBare ? JsonPatterns.Type(_fields[0].Contract, depth) : [new TuplePattern(_fewest, _fields.Length)];

    public override bool HoldsNull(T value) => _case.IsBare && _fields[0].Property.Get!(value) is null;

    private void ReadArray(ref Utf8JsonReader reader, object?[] arguments)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw Malformed(ValueMessages.Describe(reader.TokenType.Kind()));
        }

        var count = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; count++)
        {
            var field = count < _fields.Length ? _fields[count] : throw LocatedJsonException.At(Malformed("more"), PathStep.Of(count));
            arguments[count] = field.ReadAt(count, ref reader);
        }

        if (count < _fewest)
        {
            throw Malformed($"none for {Messages.Quote(_fields[count].Property.Name)}");
        }
    }

    private JsonException Malformed(string found) => new(ValueMessages.NotItsArray(_case, _fewest, _fields.Length, found));
}
