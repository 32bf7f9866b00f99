using System.Data;
using Venum.Shapes;

namespace Venum.Dapper;

/// <summary>How a column holds the values of one type.</summary>
internal abstract class Column
{
    /// <summary>Null unless the type is one of Venum's, or a list of one.</summary>
    public static Column? For(Type type) => TypeShape.Of(type) switch
    {
        null => ListColumn.Of(type),
        VenumShape venum => VenumColumn.Of(venum),
        OptionalShape optional => new OptionalColumn(optional),
        _ => new JsonColumn(type),
    };

    /// <summary>The value for what a provider has read, which is not NULL.</summary>
    public abstract object? Read(object stored);

    public virtual object? ReadNull() => null;

    /// <summary>Gives a parameter its type, and its value unless that is null.</summary>
    public abstract void Write(IDbDataParameter parameter, object? value);
}
