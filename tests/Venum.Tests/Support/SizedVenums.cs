using System.Collections.Concurrent;
using System.Reflection;

namespace Venum.Tests.Support;

/// <summary>Venums of any size, compiled on demand.</summary>
internal static class SizedVenums
{
    private static readonly ConcurrentDictionary<int, Lazy<Type>> s_types = [];

    public static TheoryData<int> WordBoundaries => [1, 63, 64, 65, 128, 129, 500];

    public static string Source(int size)
    {
        var constants = Enumerable.Range(0, size).Select(i => $"partial record C{i};\n");
        return $"[Venum] public partial record Sized {{\n{string.Concat(constants)}}}";
    }

    /// <summary>Calls a private generic method of the test class with a venum of this size.</summary>
    public static void Call<TTests>(string method, int size)
    {
        var type = s_types.GetOrAdd(size, _ => new Lazy<Type>(() => UserCode.Compile(Source(size)).Load().GetType("Sized"))).Value;
        var generic = typeof(TTests).GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static);
        generic.MakeGenericMethod(type).Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }
}
