using System.Collections;
using System.Collections.Concurrent;
using System.Data;
using System.Text.Json;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>
/// Holds an array or a list of Venum's values: as an array in PostgreSQL, and elsewhere as a JSON array of what is stored.
/// </summary>
internal sealed class ListColumn(Type type, Type itemType, ItemColumn items) : Column
{
    private static readonly ConcurrentDictionary<Type, bool> s_columnTypes = [];

    /// <summary>Notes that a type may be that of a column, as that of any property may.</summary>
    public static void AllowAsColumn(Type type) => s_columnTypes.TryAdd(type, true);

    public static ListColumn? Of(Type type)
    {
        var itemType = type.IsSZArray ? type.GetElementType() : ItemOfList(type);
        return itemType is not null && TypeShape.Of(itemType) is not null && For(itemType) is ItemColumn items
            ? new ListColumn(type, itemType, items)
            : null;
    }

    public override object Read(object stored)
    {
        Handlers.RefuseUserHandler(itemType);
        var storedItems = stored as Array ?? ReadJson(stored);
        var values = storedItems.Cast<object?>().Select(item => item is null ? items.ReadNull() : items.Read(item));
        var array = Scalars.ArrayOf(itemType, [.. values]);
        return type.IsArray ? array : Activator.CreateInstance(typeof(List<>).MakeGenericType(itemType), array)!;
    }

    public override void Write(IDbDataParameter parameter, object? value)
    {
        if (value is null)
        {
            return;
        }

        Handlers.RefuseUserHandler(itemType);
        var stored = ((IEnumerable)value).Cast<object?>().Select(item => item is null ? null : items.Stored(item));
        var array = Scalars.ArrayOf(items.StoredType, [.. stored]);
        if (!Postgres.Owns(parameter))
        {
            CheckIsColumn();
            Scalars.Write(parameter, JsonSerializer.Serialize(array, array.GetType()), typeof(string));
            return;
        }

        parameter.Value = array;
        Postgres.SetTypeName(parameter, items is JsonColumn ? "jsonb[]" : null);
    }

    private static Type? ItemOfList(Type type) =>
        type.GenericTypeArguments is [var item]
        && TypeShape.Of(item) is not null
        && type.IsAssignableFrom(typeof(List<>).MakeGenericType(item))
            ? item
            : null;

    // As the list of IN, one text of JSON would match no row.
    private void CheckIsColumn()
    {
        if (!s_columnTypes.ContainsKey(type))
        {
            throw new NotSupportedException(
                $"A {TypeNames.Of(type)} is no list for IN: pass its ToInList(). " +
                $"To write it to one column, call VenumTypeHandlers.Register<{TypeNames.Of(type)}>().");
        }
    }

    private Array ReadJson(object stored)
    {
        try
        {
            var json = stored as string ?? throw new JsonException($"It is a {stored.GetType().Name}, and not text.");
            return (Array?)JsonSerializer.Deserialize(json, items.StoredType.MakeArrayType()) ?? throw new JsonException("It is null.");
        }
        catch (JsonException error)
        {
            throw new DataException($"The database holds a value that is no {TypeNames.Of(type)}. {error.Message}", error);
        }
    }
}
