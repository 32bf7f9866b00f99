using Venum.CompilerServices;

namespace Venum.Shapes;

/// <param name="cases">The cases, each of which is an <see cref="IVariantCase{TVariant}"/>.</param>
/// <param name="format">Where the tag is.</param>
/// <param name="isTaggedByIndex">Whether they are stored by position.</param>
/// <param name="indexOf">The position of a variant's case, or -1.</param>
/// <param name="errorOf">Why a variant is invalid.</param>
internal sealed class VariantShape<T>(
    Member[] cases, TagFormat format, bool isTaggedByIndex, Func<T, int> indexOf, Func<T, Exception> errorOf)
    : VariantShape(typeof(T), cases, format, isTaggedByIndex)
{
    public IReadOnlyList<IVariantCase<T>> TypedCases { get; } = [.. cases.Cast<IVariantCase<T>>()];

    public int IndexOf(T variant) => indexOf(variant) is var index and >= 0 ? index : throw errorOf(variant);

    public override CaseShape CaseOf(object value) => Cases[IndexOf(NotNull<T>(value, nameof(value)))];

    public override bool IsValid(object variant) => indexOf(NotNull<T>(variant, nameof(variant))) >= 0;

    public override object? GetValue(object variant) => TypedCases[CaseOf(variant).Index].Take((T)variant);

    public override object Create(int index, object? value) => TypedCases[Cases[index].Index].Make(value)!;

    internal override object Accept(IShapeVisitor visitor) => visitor.Visit(this);
}
