using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Venum.Tests.Support;

/// <summary>A few lines of a user's code, compiled with the generator and the analyzers.</summary>
internal sealed class UserCode
{
    /// <summary>C# 12, unless .ci/compilers runs the tests on a newer compiler.</summary>
    public static readonly CSharpParseOptions ParseOptions =
        new(Language(Environment.GetEnvironmentVariable("VENUM_TEST_LANGUAGE") ?? "12"));

    public static readonly bool IsCSharp15 = (int)ParseOptions.LanguageVersion >= 1500;

    public static readonly ImmutableArray<MetadataReference> References =
    [
        .. Loaded("System", "netstandard", "OneOf", "Venum.Core", "Venum.Collections"),
        MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, IsCSharp15 ? "csharp15" : "", "Venum.Unions.dll")),
    ];

    private static readonly Lazy<ImmutableArray<MetadataReference>> Integrations = new(() =>
        Loaded(
            "Microsoft.AspNetCore", "Microsoft.Extensions", "Microsoft.EntityFrameworkCore", "Microsoft.OpenApi", "Swashbuckle",
            "Microsoft.Data.Sqlite", "Dapper", "CsvHelper", "Newtonsoft", "MessagePack",
            "Venum.AspNetCore", "Venum.EntityFrameworkCore", "Venum.Swashbuckle",
            "Venum.Dapper", "Venum.NewtonsoftJson", "Venum.MessagePack"));

    // The compiler holds the symbols of a reference weakly, and would read them again after each garbage collection.
    private static readonly ConcurrentDictionary<int, IAssemblySymbol> KeptSymbols = [];

    private readonly UserCode _library;
    private readonly ImmutableArray<Diagnostic> _fromGenerator;
    private byte[] _image;
    private ImmutableArray<Diagnostic>? _analyzed;

    /// <remarks>
    /// A complete program has its own using directives, and may use the integrations. Emitted code stands for another generator's.
    /// </remarks>
    public UserCode(
        string[] files,
        UserCode library = null,
        Func<CSharpCompilationOptions, CSharpCompilationOptions> configure = null,
        CSharpParseOptions parseOptions = null,
        bool isComplete = false,
        string emitted = null)
    {
        _library = library;
        parseOptions ??= ParseOptions;
        var input = Input(files, parseOptions);
        input = isComplete ? input.RemoveSyntaxTrees(input.SyntaxTrees[^1]).AddReferences(Integrations.Value) : input;
        KeptSymbols.GetOrAdd(input.ExternalReferences.Length, _ => input.Assembly);
        input = input.WithOptions(configure?.Invoke(input.Options) ?? input.Options);
        input = library is null ? input : input.AddReferences(MetadataReference.CreateFromImage(library.Image));
        CSharpGeneratorDriver.Create(RoslynParts.Generators, parseOptions: parseOptions)
            .RunGeneratorsAndUpdateCompilation(input, out var output, out _fromGenerator);
        Compilation = emitted is null ? output : output.AddSyntaxTrees(CSharpSyntaxTree.ParseText(emitted, parseOptions, "Other.g.cs"));
    }

    public Compilation Compilation { get; }

    public IReadOnlyList<Diagnostic> FromGenerator => _fromGenerator;

    /// <summary>Every warning and error that a user would see.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
    [
        .. _fromGenerator.Concat(Analyze()).Where(found => found.Severity >= DiagnosticSeverity.Warning && !found.IsSuppressed)
            .DistinctBy(found => (found.Id, found.Location.GetLineSpan().StartLinePosition, Message(found))),
    ];

    public IEnumerable<string> Ids => Diagnostics.Select(found => found.Id);

    private byte[] Image => _image ??= Emit();

    public static UserCode Compile(params string[] files) => new(files);

    public static CSharpCompilation Input(string[] files, CSharpParseOptions parseOptions = null) => CSharpCompilation.Create(
        "User" + Guid.NewGuid().ToString("N"),
        files.Append("global using Venum; global using Venum.Collections;")
            .Select((text, index) => CSharpSyntaxTree.ParseText(text, parseOptions ?? ParseOptions, $"File{index}.cs")),
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999)
            .WithNullableContextOptions(NullableContextOptions.Enable)
            .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]));

    public static string Message(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public ImmutableArray<Diagnostic> Analyze() =>
        _analyzed ??= Compilation.WithAnalyzers(RoslynParts.Analyzers).GetAllDiagnosticsAsync().GetAwaiter().GetResult();

    public UserCode ShouldBeClean()
    {
        Diagnostics.Select(found => found.ToString()).ShouldBeEmpty();
        return this;
    }

    /// <summary>Loads the code, whatever the analyzers think of it, into a context of its own.</summary>
    public Assembly Load(bool isCollectible = false)
    {
        var context = new AssemblyLoadContext(null, isCollectible);
        if (_library is not null)
        {
            context.LoadFromStream(new MemoryStream(_library.Image));
        }

        return context.LoadFromStream(new MemoryStream(Image));
    }

    /// <summary>Calls <c>Program.Run()</c>.</summary>
    public object Run() => Run(isCollectible: false);

    public object Run(bool isCollectible) => Load(isCollectible).GetType("Program", throwOnError: true).GetMethod("Run")
        .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    private static LanguageVersion Language(string name) =>
        LanguageVersionFacts.TryParse(name, out var version)
            ? version
            : throw new NotSupportedException($"This compiler has no C# {name}.");

    private static ImmutableArray<MetadataReference> Loaded(params string[] prefixes) =>
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => prefixes.Any(prefix => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private byte[] Emit()
    {
        using var stream = new MemoryStream();
        var result = Compilation.Emit(stream);
        result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => found.ToString()).ShouldBeEmpty();
        return stream.ToArray();
    }
}
