using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Shapes;

internal sealed class UnionShape<T>(TagFormat format, UnionCase<T>[] cases, Func<T>? fallback)
    : UnionShape(typeof(T), format, [.. cases], Array.FindIndex(cases, IsFallback))
    where T : class
{
    private readonly UnionCase<T>[] _cases = cases;

    public T? FallbackInstance => fallback?.Invoke();

    public override CaseShape CaseOf(object value) => Cases[IndexOf(NotNull<T>(value, nameof(value)))];

    // Comparing a few dozen references is quicker than hashing a type.
    public int IndexOf(T value)
    {
        var type = value.GetType();
        for (var index = 0; index < _cases.Length; index++)
        {
            if (ReferenceEquals(_cases[index].Type, type))
            {
                return index;
            }
        }

        return IndexOfGroup(value);
    }

    internal override object AcceptForCase(int index, IUnionCaseVisitor visitor) => _cases[index].Accept(visitor);

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);

    private static bool IsFallback(Member member) => member.Type.IsDefined(typeof(VenumFallbackAttribute), inherit: false);

    private int IndexOfGroup(T value) =>
        Array.FindIndex(_cases, member => member.IsGroup && member.Type.IsInstanceOfType(value)) is var index and >= 0
            ? index
            : throw new ArgumentException(
                $"{value.GetType().Name} is not a case of {TypeNames.Of(Type)}. Declare it inside the union.", nameof(value));
}
