using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Serialization;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Finds the types that a request's model can hold.</summary>
internal static class TypeGraph
{
    /// <summary>Why reflection on a model is safe in a trimmed app.</summary>
    public const string Kept = "The JSON and request delegate generators name each member that they bind, which keeps it.";

    private const string NativeUnionAttribute = "System.Runtime.CompilerServices.UnionAttribute";

    // A type such as Nested<T>(Nested<List<T>>) has infinitely many inside it.
    private const int DeepestGeneric = 8;

    public static Type WithoutNullable(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    /// <summary>Whether the type, or any that it can hold at any depth, passes the test.</summary>
    public static bool Reaches(Type root, Func<Type, bool> test)
    {
        HashSet<Type> seen = [root.WithoutNullable()];
        var waiting = new Queue<Type>(seen);
        while (waiting.TryDequeue(out var type))
        {
            if (test(type))
            {
                return true;
            }

            foreach (var inner in Inside(type).Select(WithoutNullable).Where(IsShallow).Where(seen.Add))
            {
                waiting.Enqueue(inner);
            }
        }

        return false;
    }

    /// <summary>The type of a collection's items, or of a dictionary's values.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The interface by which a collection is read is kept.")]
    public static Type? ItemType(Type type)
    {
        var item = type == typeof(string) ? null : type.GetInterfaces().Prepend(type)
            .FirstOrDefault(contract => IsMadeFrom(contract, typeof(IEnumerable<>)))?.GenericTypeArguments[0];
        return item is not null && IsMadeFrom(item, typeof(KeyValuePair<,>)) ? item.GenericTypeArguments[1] : item;
    }

    /// <summary>The properties that hold a model's data. The types of .NET itself count as single values.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Kept)]
    public static IEnumerable<PropertyInfo> Properties(Type type)
    {
        if (IsOfDotNet(type) || type.IsAssignableTo(typeof(IEnumerable)))
        {
            return [];
        }

        return type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
            .Where(property => !property.PropertyType.IsByRefLike);
    }

    /// <summary>A property's type, or for the value of a C# 15 union, the types that the union is made from.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Kept)]
    public static IEnumerable<Type> TypesOf(PropertyInfo property) =>
        property is { Name: "Value", DeclaringType: { } owner }
        && owner.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == NativeUnionAttribute)
            ? owner.GetConstructors().SelectMany(constructor => constructor.GetParameters()).Select(member => member.ParameterType)
            : [property.PropertyType];

    public static bool IsShallow(Type type) => Depth(type) <= DeepestGeneric;

    private static bool IsOfDotNet(Type type) =>
        type.Namespace?.Split('.') is ["System", ..] or ["Microsoft", "AspNetCore" or "Extensions" or "EntityFrameworkCore", ..];

    private static int Depth(Type type) =>
        1 + (type.GetElementType() is { } item ? Depth(item) : type.GenericTypeArguments.Select(Depth).DefaultIfEmpty().Max());

    private static bool IsMadeFrom(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    private static IEnumerable<Type> Inside(Type type) => TypeShape.Of(type) switch
    {
        VenumShape or SetShape => [],
        OptionalShape optional => [optional.ValueType],
        MapShape map => [map.ValueType],
        TaggedShape tagged when tagged.Type == type => tagged.Cases.Select(member => member.Type),
        _ when ItemType(type) is { } item => type.GenericTypeArguments.Append(item),
        _ => Properties(type).SelectMany(TypesOf)
            .Concat(type.GetCustomAttributes<JsonDerivedTypeAttribute>(inherit: false).Select(derived => derived.DerivedType)),
    };
}
