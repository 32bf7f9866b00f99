namespace Venum.Dapper;

/// <summary>A column whose values can be the items of a list.</summary>
internal abstract class ItemColumn : Column
{
    public virtual Type StoredType => typeof(string);

    public abstract object Stored(object value);
}
