using System.Reflection;

namespace Venum;

/// <summary>Refuses a version of another library that an adapter was never run with. Each adapter compiles this file.</summary>
/// <remarks>The bounds of a package are not enough, since NuGet only warns where the program names another version itself.</remarks>
internal static class TestedVersions
{
    public const string ForNet11 =
        "For version 11, target net11.0, and build or pack Venum with the .NET 11 SDK or with -p:VenumNet11=true.";

    /// <param name="library">The library's name.</param>
    /// <param name="loaded">One of its assemblies.</param>
    /// <param name="majors">The major versions that CI runs.</param>
    /// <param name="advice">What else may help.</param>
    public static void Require(string library, Assembly loaded, int[] majors, string? advice = null)
    {
        if (loaded.GetName().Version is not { Major: var major } || majors.Contains(major))
        {
            return;
        }

        var adapter = typeof(TestedVersions).Assembly.GetName().Name;
        var tested = $"{library} {string.Join(" or ", majors)}";
        throw new NotSupportedException(
            $"This build of {adapter} works with {tested}, but the program has loaded {library} {major}. " +
            $"Use {tested}, or update {adapter}. {advice}".TrimEnd());
    }
}
