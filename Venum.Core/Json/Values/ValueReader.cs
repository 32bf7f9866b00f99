using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;

namespace Venum.Json.Values;

/// <summary>
/// Reads a value inside one of Venum's types. Venum's own, lists of them and simple values spare the serializer's set-up and its scan.
/// </summary>
internal sealed class ValueReader
{
    private readonly JsonTypeInfo _contract;
    private readonly IVenumConverter? _venums;
    private readonly TypeCode _simple;
    private readonly Type? _itemType;
    private readonly ValueReader? _items;

    public ValueReader(JsonTypeInfo contract)
    {
        _contract = contract;
        _venums = contract.Converter as IVenumConverter;
        if (contract.Converter.GetType().Assembly != typeof(JsonSerializer).Assembly)
        {
            return;
        }

        _simple = contract.Type.IsEnum ? TypeCode.Object : Type.GetTypeCode(contract.Type);
        _itemType = ItemType(contract);
        if (_itemType is not null && contract.Options.TryGetTypeInfo(_itemType, out var item) && item.Converter is IVenumConverter)
        {
            _items = new ValueReader(item);
        }
    }

    /// <summary>Reads the value of a property. An error gains the property's step.</summary>
    public object? ReadAt(string property, ref Utf8JsonReader reader) => ReadAt(property, index: 0, ref reader);

    public object? Read(ref Utf8JsonReader reader) => (reader.TokenType, _simple) switch
    {
        _ when _venums is not null => _venums.ReadBoxed(ref reader, _contract.Options),
        (JsonTokenType.StartArray, _) when _items is not null => ReadItems(ref reader),
        (JsonTokenType.String or JsonTokenType.Null, TypeCode.String) => reader.GetString(),
        (JsonTokenType.String, TypeCode.DateTime) when reader.TryGetDateTime(out var time) => time,
        (JsonTokenType.True or JsonTokenType.False, TypeCode.Boolean) => reader.GetBoolean(),
        (JsonTokenType.Number, TypeCode.Int32) when reader.TryGetInt32(out var number) => number,
        (JsonTokenType.Number, TypeCode.Int64) when reader.TryGetInt64(out var number) => number,
        (JsonTokenType.Number, TypeCode.Double) when reader.TryGetDouble(out var number) => number,
        (JsonTokenType.Number, TypeCode.Decimal) when reader.TryGetDecimal(out var number) => number,
        _ => NestedReads.Read(ref reader, _contract),
    };

    private static Type? ItemType(JsonTypeInfo contract) => contract switch
    {
        not { OnDeserializing: null, OnDeserialized: null, PolymorphismOptions: null } => null,
        { Type.IsSZArray: true } => contract.Type.GetElementType(),
        { Type.IsGenericType: true, CreateObject: not null } when contract.Type.GetGenericTypeDefinition() == typeof(List<>) =>
            contract.Type.GenericTypeArguments[0],
        _ => null,
    };

    private object? ReadAt(string? property, int index, ref Utf8JsonReader reader)
    {
        Exception failure;
        try
        {
            return Read(ref reader);
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            failure = error;
        }

        throw LocatedJsonException.At(failure, property is null ? PathStep.Of(index) : PathStep.Of(property));
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The array's type is the contract's, so it exists.")]
    private object ReadItems(ref Utf8JsonReader reader)
    {
        var items = _contract.Type.IsArray ? new ArrayList() : (IList)_contract.CreateObject!();
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            items.Add(_items!.ReadAt(property: null, index, ref reader));
        }

        return items is ArrayList gathered ? gathered.ToArray(_itemType!) : items;
    }
}
