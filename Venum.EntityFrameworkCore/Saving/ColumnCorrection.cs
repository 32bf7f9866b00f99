using System.Data.Common;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Microsoft.EntityFrameworkCore.Update;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Saving;

/// <summary>Corrects what a command writes to one column, and the key or the concurrency token that it expects there.</summary>
/// <remarks>Values are in the provider's terms here, since no constant stands for an unknown name or an alias.</remarks>
internal sealed class ColumnCorrection
{
    private readonly RelationalTypeMapping _mapping;
    private readonly ITypeBase? _document;
    private readonly bool _writesFallback;
    private object? _value;
    private object? _token;

    private ColumnCorrection(IColumnModification column, RelationalTypeMapping mapping, ITypeBase? document)
    {
        (Original, _mapping, _document) = (column, mapping, document);
        _value = column.IsWrite ? ToProvider(column.Value) : null;
        _token = column.IsCondition ? ToProvider(column.OriginalValue) : null;
        _writesFallback = _value is not null && HoldsFallback(ToNode(_value));
    }

    public IColumnModification Original { get; }

    public bool NeedsStoredValue => _writesFallback || (_token is not null && HasOtherSpellings);

    private bool HasOtherSpellings => VenumForm.Of(_mapping) is { Venum: var venum } form
        ? venum.CaseOf(Original.OriginalValue!) is var member && (member == venum.Fallback || form.AliasesOf(member).Count > 0)
        : _mapping.HasSpellings();

    private bool ExpectsNone => Original is { IsCondition: true, OriginalValue: not null } && _token is null;

    private Type ProviderType => _document is not null && _mapping.Converter is null && _value is not null
        ? _value.GetType()
        : (_mapping.Converter?.ProviderClrType ?? _mapping.ClrType).WithoutNullable();

    /// <summary>Whether the provider's value is the text of JSON that EF Core has written: a document or a list.</summary>
    private bool IsJsonText => ProviderType == typeof(string) && (_mapping.IsDocument() || _mapping.ElementTypeMapping is not null);

    /// <summary>Null if the column is right as it is.</summary>
    public static ColumnCorrection? For(IColumnModification column, ITable table)
    {
        var document = column.JsonPath is null ? null : Documents.WithSpellings(table.FindColumn(column.ColumnName));
        if (column.TypeMapping is not { } mapping || (document is null && !mapping.HasSpellings() && mapping.ValueMapping() is null))
        {
            return null;
        }

        var correction = new ColumnCorrection(column, mapping, document);
        return correction.NeedsStoredValue || correction.ExpectsNone ? correction : null;
    }

    /// <summary>Whether a row has what the entity was read from.</summary>
    public bool IsExpected(DbDataReader row, int index) =>
        !row.IsDBNull(index)
            && UnknownKeeper.ReadsAs(() => _mapping.Comparer.Equals(FromProvider(Read(row, index)), Original.OriginalValue));

    public void Take(DbDataReader row, int index)
    {
        if (row.IsDBNull(index))
        {
            return;
        }

        if (_document is not null)
        {
            Keep(JsonNode.Parse(row.GetString(index)));
            return;
        }

        if (_token is not null && IsExpected(row, index))
        {
            _token = Read(row, index);
        }

        if (_writesFallback)
        {
            Keep(ToNode(Read(row, index)));
        }
    }

    public IColumnModification Corrected()
    {
        var asItIs = typeof(Unconverted<>).Create<ValueConverter>([ProviderType]);

        // The original's names are unique in the batch.
        Queue<string> names = new(new[] { Original.ParameterName, Original.OriginalParameterName }.OfType<string>());
        return new ColumnModification(new ColumnModificationParameters
        {
            Column = Original.Column,
            ColumnName = Original.ColumnName,
            ColumnType = Original.ColumnType,
            Property = Original.Property,
            JsonPath = Original.JsonPath,
            IsNullable = Original.IsNullable,
            IsRead = Original.IsRead,
            IsWrite = Original.IsWrite,
            IsCondition = Original.IsCondition,
            IsKey = Original.IsKey,
            TypeMapping = _mapping.Converter is null ? _mapping : _mapping.Clone(converter: asItIs),
            Value = _value,
            OriginalValue = _token,
            GenerateParameterName = names.Dequeue,
        });
    }

    private object Read(DbDataReader row, int index) =>
        typeof(DbDataReader).GetMethod(nameof(row.GetFieldValue))!.MakeGenericMethod(ProviderType).Invoke(row, [index])!;

    private bool HoldsFallback(JsonNode? value)
    {
        var keeper = new UnknownKeeper(Original.ColumnName);
        Merge(keeper, stored: null, value);
        return keeper.HasMetFallback;
    }

    private void Keep(JsonNode? stored)
    {
        var merged = Merge(new UnknownKeeper(Original.ColumnName), stored, ToNode(_value!));
        _value = IsJsonText ? merged!.ToJsonString() : merged.Deserialize(ProviderType);
    }

    private JsonNode? Merge(UnknownKeeper keeper, JsonNode? stored, JsonNode? fresh) => _document is null
        ? keeper.Merge(_mapping, stored, fresh)
        : keeper.MergeAt(_document, Original.JsonSteps(), stored, fresh);

    private JsonNode? ToNode(object value) => IsJsonText ? JsonNode.Parse((string)value) : JsonSerializer.SerializeToNode(value);

    private object? ToProvider(object? value) => _mapping.Converter is { } converter ? converter.ConvertToProvider(value) : value;

    private object? FromProvider(object value) => _mapping.Converter is { } converter ? converter.ConvertFromProvider(value) : value;

    private sealed class Unconverted<T>() : ValueConverter<T, T>(value => value, value => value);
}
