namespace Venum.Tests.Generators;

/// <summary>Each folder in Snapshots has a declaration and what is emitted for it, so that a review shows what users will get.</summary>
public class SnapshotTests
{
    private const string Update = "If that is intended, run: VENUM_UPDATE_SNAPSHOTS=1 dotnet test --filter SnapshotTests";

    private static readonly string Root = Repository.PathOf("tests/Venum.Tests/Generators/Snapshots");

    public static TheoryData<string> Declarations => [.. Directory.GetDirectories(Root).Select(Path.GetFileName)];

    [CSharp12Theory]
    [MemberData(nameof(Declarations))]
    public void The_emitted_code_is_that_of_the_snapshot(string name)
    {
        var folder = Path.Combine(Root, name);
        var code = UserCode.Compile(File.ReadAllText(Path.Combine(folder, "Declaration.cs"))).ShouldBeClean();
        var emitted = code.Compilation.SyntaxTrees
            .Where(tree => tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal))
            .ToDictionary(tree => Path.Combine(folder, Path.GetFileName(tree.FilePath)), tree => tree.ToString());
        if (Environment.GetEnvironmentVariable("VENUM_UPDATE_SNAPSHOTS") is not null)
        {
            Array.ForEach(Directory.GetFiles(folder, "*.g.cs"), File.Delete);
            emitted.ToList().ForEach(file => File.WriteAllText(file.Key, file.Value));
        }

        emitted.Keys.ShouldNotBeEmpty();
        emitted.Keys.ShouldBe(Directory.GetFiles(folder, "*.g.cs"), ignoreOrder: true, Update);
        foreach (var (path, text) in emitted)
        {
            text.ShouldBe(File.ReadAllText(path), Update);
        }
    }

    // A newer language gets a few more members.
    private sealed class CSharp12TheoryAttribute : TheoryAttribute
    {
        public CSharp12TheoryAttribute() => Skip = (int)UserCode.ParseOptions.LanguageVersion > 1200 ? "The snapshots are of C# 12." : null;
    }
}
