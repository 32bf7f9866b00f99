using System.Reflection;
using System.Reflection.Metadata.Ecma335;

namespace Venum.Dapper;

/// <summary>Finds the types that an assembly declares or uses.</summary>
/// <remarks>
/// Dapper wants a handler for each closed type. One that occurs only in a method, as in <c>Query&lt;Result&lt;int, string&gt;&gt;</c>
/// or in an anonymous object, is found in the assembly's tables of instantiations.
/// </remarks>
internal static class UsedTypes
{
    public static IEnumerable<Type> Of(Assembly assembly)
    {
        var module = assembly.ManifestModule;
        var types = Rows(TableIndex.TypeSpec, token => [module.ResolveType(token)]);
        var arguments = Rows(TableIndex.MethodSpec, token => module.ResolveMethod(token)!.GetGenericArguments());
        return [.. Declared(assembly), .. types, .. arguments];
    }

    /// <summary>Whether an error means that a type needs an assembly that is not there, so that no query can use it.</summary>
    public static bool IsUnloadable(Exception error) => error is TypeLoadException or IOException or MissingMemberException;

    private static IEnumerable<Type> Declared(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException error)
        {
            return error.Types.OfType<Type>();
        }
    }

    private static List<Type> Rows(TableIndex table, Func<int, Type[]> resolve)
    {
        List<Type> found = [];
        for (var token = ((int)table << 24) + 1; ; token++)
        {
            try
            {
                found.AddRange(resolve(token));
            }
            catch (ArgumentOutOfRangeException)
            {
                // The table ends here.
                return found;
            }
            catch (Exception error) when (error is ArgumentException or BadImageFormatException || IsUnloadable(error))
            {
                // The row mentions a type parameter, so it is no closed type.
            }
        }
    }
}
