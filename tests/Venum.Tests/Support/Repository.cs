namespace Venum.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Venum.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
