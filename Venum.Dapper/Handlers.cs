using System.Reflection;
using Dapper;
using Venum.Text;

namespace Venum.Dapper;

#pragma warning disable CS0618 // These are the only ways to the handler of a type.

/// <summary>Reaches the handlers that Dapper has. It asks each time, since a user may register one later.</summary>
internal static class Handlers
{
    /// <summary>The handler that Dapper writes a parameter with. It uses none for a type that providers know.</summary>
    public static SqlMapper.ITypeHandler? ForWriting(Type type)
    {
        SqlMapper.LookupDbType(type, "value", demand: false, out var handler);
        return handler;
    }

    /// <summary>Reads a stored value with the handler that its type has.</summary>
    public static object? Parse(Type type, object stored) => typeof(SqlMapper.TypeHandlerCache<>).MakeGenericType(type)
        .GetMethod(nameof(SqlMapper.TypeHandlerCache<int>.Parse))!
        .Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, [stored], culture: null);

    /// <summary>Throws if the items of a list have a handler of the user's, which works only on a whole parameter.</summary>
    public static void RefuseUserHandler(Type item)
    {
        if (ForWriting(item) is not (null or ColumnHandler))
        {
            throw new NotSupportedException(
                $"{TypeNames.Of(item)} has a type handler of your own, which Dapper cannot apply to the items of a list. " +
                "Convert the items yourself, or give the list a handler too.");
        }
    }
}
