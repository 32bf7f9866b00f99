using Venum.Shapes;

namespace Venum.EntityFrameworkCore;

/// <summary>Sorts types by how they are stored.</summary>
internal static class Kinds
{
    public static TypeShape? Shape(this Type type) => TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type);

    public static VenumShape? AsVenum(this Type type) => type.Shape() as VenumShape;

    /// <summary>Whether a constant may be stored under more than one name.</summary>
    public static bool HasOtherSpellings(this VenumShape venum) => venum.Fallback is not null || venum.Cases.Any(member => member.Aliases.Count > 0);

    public static bool IsOptional(this Type type) => type.Shape() is OptionalShape;

    public static bool IsStoredAsJson(this Type type) => type.Shape() is not (null or VenumShape or OptionalShape);
}
