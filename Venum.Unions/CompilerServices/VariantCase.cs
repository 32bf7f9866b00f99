using System.ComponentModel;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: a case of a variant.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VariantCase<TVariant> : Member
{
    private VariantCase(Type type, string name)
        : base(type, name)
    {
    }

    /// <summary>Describes a case by how to put a value in and take it out.</summary>
    public static VariantCase<TVariant> Of<T>(string name, Func<T, TVariant> make, Func<TVariant, T> take) =>
        new Typed<T>(name, make, take);

    private sealed class Typed<T>(string name, Func<T, TVariant> make, Func<TVariant, T> take)
        : VariantCase<TVariant>(typeof(T), name), IVariantCase<TVariant>
    {
        public TVariant Make(object? value) => make(TypeShape.Cast<T>(value, nameof(value)));

        public object? Take(TVariant variant) => take(variant);

        public object Accept(IVariantCaseVisitor<TVariant> visitor) => visitor.Visit(make, take);
    }
}
