using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Venum.AspNetCore;

/// <summary>Finds the attributes of a model's property, which a record has on a parameter of its constructor.</summary>
internal static class MemberAttributes
{
    public static IEnumerable<Attribute> Of(Type owner, PropertyInfo property) =>
        property.GetCustomAttributes(inherit: true).OfType<Attribute>().Concat(OnParameters(owner, property.Name));

    /// <summary>Those in the constructors of a type and of its bases, where a union declares what its cases share.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = TypeGraph.Kept)]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = TypeGraph.Kept)]
    public static IEnumerable<Attribute> OnParameters(Type? owner, string name)
    {
        if (owner is null)
        {
            return [];
        }

        var own = owner.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .SelectMany(constructor => constructor.GetParameters())
            .Where(parameter => name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
            .SelectMany(parameter => parameter.GetCustomAttributes());
        return own.Concat(OnParameters(owner.BaseType, name));
    }
}
