using Venum.CompilerServices;
using Venum.Descriptions;

namespace Venum.EntityFrameworkCore;

/// <summary>Sorts types by how they are stored.</summary>
internal static class Kinds
{
    public static Description? Described(this Type type) => Description.Find(Nullable.GetUnderlyingType(type) ?? type);

    public static VenumDescription? AsVenum(this Type type) => type.Described() as VenumDescription;

    public static bool IsOptional(this Type type) => type.Described() is OptionalDescription;

    public static bool IsStoredAsJson(this Type type) => type.Described() is not (null or VenumDescription or OptionalDescription);
}
