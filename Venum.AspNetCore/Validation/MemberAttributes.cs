using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Venum.AspNetCore;

/// <summary>Finds the attributes of a model's property, which a record has on a parameter of its constructor.</summary>
internal static class MemberAttributes
{
    public static IEnumerable<Attribute> Of(Type owner, PropertyInfo property) =>
        property.GetCustomAttributes(inherit: true).OfType<Attribute>().Concat(OnParameters(owner, property.Name));

    /// <summary>Those in the constructors of a type and of its bases, where a union declares what its cases share.</summary>
    public static IEnumerable<Attribute> OnParameters(Type? owner, string name) => owner is null
        ? []
        : ParametersOf(owner, name).SelectMany(parameter => parameter.GetCustomAttributes())
            .Concat(OnParameters(owner.BaseType, name));

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = TypeGraph.Kept)]
    public static IEnumerable<ParameterInfo> ParametersOf(Type owner, string name) => owner
        .GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .SelectMany(constructor => constructor.GetParameters())
        .Where(parameter => name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
}
