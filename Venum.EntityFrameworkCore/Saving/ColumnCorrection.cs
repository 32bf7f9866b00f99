using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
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
        _value = column.IsWrite ? mapping.ToProvider(column.Value) : null;
        _token = column.IsCondition ? mapping.ToProvider(column.OriginalValue) : null;
        _writesFallback = _value is not null && HoldsFallback(ToNode(_value));
    }

    public IColumnModification Original { get; }

    public bool NeedsStoredValue => _writesFallback || (_token is not null && HasOtherSpellings);

    private bool HasOtherSpellings => VenumStorage.Of(_mapping) is { Venum: var venum } storage
        ? venum.CaseOf(Original.OriginalValue!) is var member && (member == venum.Fallback || storage.AliasesOf(member).Count > 0)
        : _mapping.HasSpellings();

    private bool ExpectsNone => Original is { IsCondition: true, OriginalValue: not null } && _token is null;

    private Type ProviderType => _document is not null && _mapping.Converter is null && _value is not null
        ? _value.GetType()
        : _mapping.ProviderType();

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
    public bool IsExpected(StoredRow row) => row.TryGetValue(Original.ColumnName, out var stored)
        && UnknownKeeper.ReadsAs(() => _mapping.Comparer.Equals(_mapping.FromProvider(stored), Original.OriginalValue));

    /// <summary>Whether a row holds something else where the value has a fallback.</summary>
    public bool IsStoredOtherwiseIn(StoredRow row) =>
        row.TryGetValue(Original.ColumnName, out var stored) && !JsonNode.DeepEquals(Merged(stored), ToNode(_value!));

    public void Take(StoredRow row)
    {
        if (!row.TryGetValue(Original.ColumnName, out var stored))
        {
            return;
        }

        if (_token is not null && IsExpected(row))
        {
            _token = stored;
        }

        if (_writesFallback)
        {
            _value = IsJsonText ? Merged(stored)!.ToJsonString() : Merged(stored).Deserialize(ProviderType);
        }
    }

    public IColumnModification Corrected()
    {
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
            TypeMapping = _mapping.AsStored(),
            Value = _value,
            OriginalValue = _token,
            GenerateParameterName = names.Dequeue,
        });
    }

    private bool HoldsFallback(JsonNode? value)
    {
        var keeper = new UnknownKeeper(Original.ColumnName);
        Merge(keeper, stored: null, value);
        return keeper.HasMetFallback;
    }

    private JsonNode? Merged(object stored) =>
        Merge(new UnknownKeeper(Original.ColumnName), _document is null ? ToNode(stored) : JsonNode.Parse((string)stored), ToNode(_value!));

    private JsonNode? Merge(UnknownKeeper keeper, JsonNode? stored, JsonNode? fresh) => (_document, fresh) switch
    {
        (null, _) => keeper.Merge(_mapping, stored, fresh),

        // SQL Server sends one property of a document in an object of its own, and takes it out again in SQL.
        (_, JsonObject { Count: 1 } wrapper) when Original.Property is not null && wrapper.TryGetPropertyValue("", out var value) =>
            new JsonObject { [""] = keeper.MergeAt(_document, Original.JsonSteps(), stored, value) },
        _ => keeper.MergeAt(_document, Original.JsonSteps(), stored, fresh),
    };

    private JsonNode? ToNode(object value) => IsJsonText ? JsonNode.Parse((string)value) : JsonSerializer.SerializeToNode(value);
}
