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

internal abstract class SetShape<TSet, TItem>() : SetShape(typeof(TSet), Venum<TItem>.Table)
    where TSet : IEnumerable<TItem>
    where TItem : Venum<TItem>
{
    public abstract int WordCount { get; }

    /// <summary>The set whose members have these bits, one for each ordinal.</summary>
    public abstract TSet FromBits(ReadOnlySpan<ulong> words);

    public override IEnumerable<object> GetItems(object value) => NotNull<TSet>(value, nameof(value));

    public override object Create(IEnumerable<object> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        var words = new ulong[WordCount];
        foreach (var item in items)
        {
            Add(words, NotNull<TItem>(item, nameof(items)));
        }

        return FromBits(words);
    }

    internal static void Add(Span<ulong> words, TItem item) => words[item.Ordinal >> 6] |= 1UL << item.Ordinal;

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);
}
