using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Serialization;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Finds a property that a minimal API cannot fill from a form. The framework then passes null for the whole model.</summary>
internal static class UnfillableMembers
{
    public static PropertyInfo? FirstIn(Type model)
    {
        HashSet<Type> seen = [model];
        var waiting = new Queue<Type>(seen);
        while (waiting.TryDequeue(out var owner))
        {
            foreach (var property in TypeGraph.Properties(ItemOrSelf(owner)).Where(IsFilled))
            {
                var type = property.PropertyType.WithoutNullable();
                if (IsUnfillable(type) || IsUnfillable(ItemOrSelf(type)))
                {
                    return property;
                }

                if (TypeShape.Of(ItemOrSelf(type)) is null && TypeGraph.IsShallow(type) && seen.Add(type))
                {
                    waiting.Enqueue(type);
                }
            }
        }

        return null;
    }

    private static Type ItemOrSelf(Type type) => (TypeGraph.ItemType(type) ?? type).WithoutNullable();

    private static bool IsFilled(PropertyInfo property) =>
        property.SetMethod is { IsPublic: true } && !property.IsDefined(typeof(IgnoreDataMemberAttribute));

    private static bool IsUnfillable(Type type) => TypeShape.Of(type) switch
    {
        UnionShape => type.IsAbstract && !IsParsable(type),
        VariantShape => !IsParsable(type),
        MapShape => !type.IsAssignableTo(typeof(IDictionary)),
        _ => false,
    };

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = TypeGraph.Kept)]
    private static bool IsParsable(Type type) =>
        type.GetInterfaces().Any(contract => contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(IParsable<>));
}
