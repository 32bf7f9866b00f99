using System.Reflection;
using Dapper;
using Venum.Dapper;
using Venum.Shapes;

namespace Venum;

/// <summary>Sets up Dapper to read and write the columns that EF Core has for Venum's types. That holds for the whole process.</summary>
public static class VenumTypeHandlers
{
    /// <summary>Registers a handler for each of Venum's types that the assemblies declare or use, unless it has one.</summary>
    /// <remarks>Call it before the first query. Name each assembly that calls Dapper.</remarks>
    /// <exception cref="ArgumentException">There is no assembly.</exception>
    public static void Register(params Assembly[] assemblies)
    {
        ArgumentNullException.ThrowIfNull(assemblies);
        if (assemblies.Length == 0)
        {
            throw new ArgumentException("Name the assemblies that call Dapper, as in typeof(Program).Assembly.", nameof(assemblies));
        }

        RequireTestedVersion();
        Registry.Add(assemblies.SelectMany(UsedTypes.Of));
    }

    /// <summary>Registers the handlers for one type, and for those of its members.</summary>
    public static void Register<T>()
    {
        RequireTestedVersion();
        ListColumn.AllowAsColumn(typeof(T));
        Registry.Add([typeof(T)]);
    }

    /// <summary>Stores a venum by one of its keys instead of by name, in all of its columns.</summary>
    /// <exception cref="ArgumentException">The key of a constant is null or not unique.</exception>
    public static void StoreByKey<TVenum, TKey>(Func<TVenum, TKey> key)
        where TVenum : Venum<TVenum>
    {
        ArgumentNullException.ThrowIfNull(key);
        var venum = (VenumShape)TypeShape.Of(typeof(TVenum))!;
        VenumColumn.Of(venum).StoreByKey(Venum<TVenum>.Values.Select(key).ToArray());
        Register<TVenum>();
    }

    /// <summary>What a column can hold for these constants, aliases included, as the parameter of <c>IN</c> or <c>= ANY</c>.</summary>
    /// <remarks>Dapper uses no type handler for the items of such a list.</remarks>
    public static Array ToInList<TVenum>(this IEnumerable<TVenum> constants)
        where TVenum : Venum<TVenum>
    {
        ArgumentNullException.ThrowIfNull(constants);
        return VenumColumn.Of((VenumShape)TypeShape.Of(typeof(TVenum))!).AllStoredFor(constants);
    }

    private static void RequireTestedVersion() => TestedVersions.Require("Dapper", typeof(SqlMapper).Assembly, [2]);
}
