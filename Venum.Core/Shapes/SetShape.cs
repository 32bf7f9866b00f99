namespace Venum.Shapes;

/// <summary>A set of a venum's constants.</summary>
public abstract class SetShape : TypeShape
{
    private protected SetShape(Type type, VenumShape element)
        : base(type) => Element = element;

    /// <summary>The venum.</summary>
    public VenumShape Element { get; }

    /// <summary>The set's constants, in ordinal order.</summary>
    public abstract IEnumerable<object> GetItems(object value);

    /// <summary>The set of these constants.</summary>
    public abstract object Create(IEnumerable<object> items);

    internal abstract object Parse(string text);
}
