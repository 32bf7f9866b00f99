using System.Diagnostics.CodeAnalysis;
using Venum.Shapes;

namespace Venum.Unions;

internal sealed class OptionalShape<T> : OptionalShape<Optional<T>, T>
    where T : notnull
{
    public override Optional<T> Wrap(T value) => Optional<T>.Wrap(value);

    public override bool TryUnwrap(Optional<T> optional, [MaybeNullWhen(false)] out T value) => optional.TryGetValue(out value);
}
