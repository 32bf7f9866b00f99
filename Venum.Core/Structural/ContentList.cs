using Venum.Text;

namespace Venum.Structural;

/// <summary>A list that compares and prints by its items, so that a result or an optional that holds it does too.</summary>
/// <remarks>It derives from <see cref="List{T}"/> because programs may cast what Collect gives to that.</remarks>
internal sealed class ContentList<T> : List<T>, IFormattable
{
    public override bool Equals(object? obj) => obj is ContentList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(Count, HashCode.Combine);

    public override string ToString() => ToString(format: null, formatProvider: null);

    public string ToString(string? format, IFormatProvider? formatProvider) =>
        $"[{string.Join(", ", this.Select(item => Printing.Of(item, format, formatProvider)))}]";
}
