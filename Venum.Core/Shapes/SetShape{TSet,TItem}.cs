namespace Venum.Shapes;

/// <summary>The shape of a set with its type arguments.</summary>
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
