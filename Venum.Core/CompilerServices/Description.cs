using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;

namespace Venum.CompilerServices;

/// <summary>For generated code: what look-up, JSON and the integrations need to know about one of Venum's types.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Description
{
    private static readonly ConditionalWeakTable<Type, Description> s_known = [];

    internal Description(Type type) => Type = type;

    internal Type Type { get; }

    /// <summary>Describes a venum. The <paramref name="fallback"/> is an ordinal, or -1.</summary>
    public static Description OfVenum<T>(Member[] constants, Func<int, T> create, int fallback, bool privateConstructors, bool allowNull, Retention retention)
        where T : Venum<T> =>
        new VenumDescription<T>(constants, create, fallback, privateConstructors, new VenumTraits(allowNull, retention));

    /// <summary>Describes a union by its concrete cases, those of nested unions included.</summary>
    public static Description OfUnion<T>(string tagName, UnionCase<T>[] cases, Func<T>? fallback)
        where T : class =>
        new UnionDescription<T>(tagName, cases, fallback);

    /// <summary>The description of a type, which for a constant or a case is that of its venum or union; null for foreign types.</summary>
    internal static Description? Find(Type type)
    {
        if (s_known.TryGetValue(type, out var known))
        {
            return known;
        }

        // No lock is held while a type describes itself: that may run its static initializers, and they may come back here.
        return !type.ContainsGenericParameters && Ask(type) is { } description ? s_known.GetValue(type, _ => description) : null;
    }

    /// <summary>Creates the converter for <see cref="Type"/>, or for one of its constants or cases.</summary>
    internal abstract JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options);

    // A static abstract member would force a second constraint on all generic code, and a module initializer cannot cover generic types.
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs.")]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "DescribedAttribute keeps the method.")]
    private static Description? Ask(Type type)
    {
        if (!type.IsAbstract && type.IsAssignableTo(typeof(IDescribed)))
        {
            return ((IDescribed)RuntimeHelpers.GetUninitializedObject(type)).Describe();
        }

        if (type.IsDefined(typeof(DescribedAttribute), inherit: false))
        {
            var describe = type.GetMethod("__Describe", BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.DeclaredOnly);
            return (Description?)describe?.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
        }

        return type.BaseType is { IsAbstract: true } parent ? Find(parent) : null;
    }
}
