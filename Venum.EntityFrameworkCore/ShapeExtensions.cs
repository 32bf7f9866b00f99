using Venum.Shapes;

namespace Venum.EntityFrameworkCore;

/// <summary>Asks what kind of shape a type has, and how its names are stored.</summary>
internal static class ShapeExtensions
{
    public static Type WithoutNullable(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static TypeShape? Shape(this Type type) => TypeShape.Of(type.WithoutNullable());

    public static VenumShape? AsVenum(this Type type) => type.Shape() as VenumShape;

    /// <summary>The venum of a type, or of the optional that the type is.</summary>
    public static VenumShape? VenumInside(this Type type) => (type.Shape() is OptionalShape optional ? optional.ValueType : type).AsVenum();

    public static bool IsOptional(this Type type) => type.Shape() is OptionalShape;

    public static bool IsStoredAsJson(this Type type) => type.Shape() is not (null or VenumShape or OptionalShape);

    public static object Constant(this VenumShape venum, CaseShape member) => venum.GetConstant(member.Index);

    /// <summary>The texts that a case's tag can have.</summary>
    public static IEnumerable<string> Tags(this CaseShape member, ChoiceShape union) => member.Number is not null
        ? [union.TagOf(member)]
        : member.Spellings.Concat(member.IsReadByOldName(union) ? [member.Type.Name] : []);

    /// <summary>Whether JSON that has the record's name, from before a change of just its letter case, is still read as it.</summary>
    public static bool IsReadByOldName(this CaseShape member, ChoiceShape choice) =>
        !member.Spellings.Contains(member.Type.Name)
        && member.Spellings.Contains(member.Type.Name, StringComparer.OrdinalIgnoreCase)
        && choice.Find(member.Type.Name) == member;

    /// <summary>Creates an instance of a generic class.</summary>
    public static T Create<T>(this Type definition, Type[] typeArguments, params object?[] arguments) =>
        (T)Activator.CreateInstance(definition.MakeGenericType(typeArguments), arguments)!;
}
