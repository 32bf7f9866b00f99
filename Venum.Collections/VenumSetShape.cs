using Venum.Shapes;

namespace Venum.Collections;

internal sealed class VenumSetShape<T> : SetShape<VenumSet<T>, T>
    where T : Venum<T>
{
    public override int WordCount => VenumSet<T>.WordCount;

    public override VenumSet<T> FromBits(ReadOnlySpan<ulong> words) => new(Bits.From(words));

    internal override object Parse(string text) => VenumSet<T>.Parse(text);
}
