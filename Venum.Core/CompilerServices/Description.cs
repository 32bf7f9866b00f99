using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: carries the <see cref="TypeShape"/> of one of Venum's types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Description
{
    private static readonly ConditionalWeakTable<Type, TypeShape> s_known = [];

    private readonly TypeShape _shape;

    private Description(TypeShape shape) => _shape = shape;

    /// <summary>Describes a venum. The <paramref name="fallback"/> is an ordinal, or -1.</summary>
    public static Description OfVenum<T>(
        Member[] constants, Func<int, T> create, int fallback, bool privateConstructors, bool allowNull, Retention retention)
        where T : Venum<T> =>
        Of(new VenumShape<T>(constants, create, fallback, privateConstructors, new VenumTraits(allowNull, retention)));

    /// <summary>Describes a union by its concrete cases, those of nested unions included.</summary>
    public static Description OfUnion<T>(string tagName, UnionCase<T>[] cases, Func<T>? fallback)
        where T : class =>
        OfUnion(new TagFormat(Tagging.Internal, tagName, TagFormat.DefaultContentName, whenTagMissing: null), cases, fallback);

    /// <summary>Describes a union that has another format than the default.</summary>
    public static Description OfUnion<T>(TagFormat format, UnionCase<T>[] cases, Func<T>? fallback)
        where T : class =>
        Of(new UnionShape<T>(format, cases, fallback));

    /// <summary>Has the venum that is described serialized as a key of its constants.</summary>
    public Description SerializedAs<T, TKey>(Func<T, TKey> keyOf)
        where T : Venum<T>
    {
        ((VenumShape<T>)_shape).SerializeAs(typeof(TKey), ordinal => keyOf(Venum<T>.FromOrdinal(ordinal)));
        return this;
    }

    /// <summary>Says that the venum that is described, or one of its constants, overrides <c>ToString</c>.</summary>
    public Description WithOwnText()
    {
        ((VenumShape)_shape).HasOwnText = true;
        return this;
    }

    internal static Description Of(TypeShape shape) => new Carrier(shape);

    internal static TypeShape? Find(Type type)
    {
        if (s_known.TryGetValue(type, out var known))
        {
            return known;
        }

        // No lock is held while a type describes itself: that may run its static initializers, and they may come back here.
        return !type.ContainsGenericParameters && Ask(type) is { } shape ? s_known.GetValue(type, _ => shape) : null;
    }

    // A static abstract member would force a second constraint on all generic code, and a module initializer cannot cover generic types.
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs.")]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "DescribedAttribute keeps the method.")]
    private static TypeShape? Ask(Type type)
    {
        if (!type.IsAbstract && type.IsAssignableTo(typeof(IDescribed)))
        {
            return ((IDescribed)RuntimeHelpers.GetUninitializedObject(type)).Describe()._shape;
        }

        // Asking for DescribedAttribute first would load the assemblies of all the type's attributes.
        const BindingFlags Own = BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.DeclaredOnly;
        if (type.IsAbstract && type.GetMethod("__Describe", Own) is { } describe && describe.ReturnType == typeof(Description))
        {
            return ((Description)describe.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!)._shape;
        }

        return type.BaseType is { IsAbstract: true } parent ? Find(parent) : null;
    }

    private sealed class Carrier(TypeShape shape) : Description(shape);
}
