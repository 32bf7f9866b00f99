using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

/// <summary>Programs are written against generated members too, and PublicApiAnalyzers cannot see those.</summary>
public class GeneratedApiTests
{
    private const string Record = "tests/Venum.Tests/Generators/GeneratedApi.txt";

    private const string Declarations = """
        [Venum(AllowNull = true, Retention = Retention.Class)]
        public partial record Phone([VenumKey] string Vendor)
        {
            partial record Nokia() : Phone("HMD");
        }
        [DiscriminatedUnion] public partial record Shape<T> where T : struct { partial record Circle(T Radius); partial record Empty; }
        [Venum.Unions.Variant<long, double>(Names = ["Whole", "Real"])] public readonly partial struct Cell;
        [Venum.Unions.Variant<string>] public readonly partial struct Text;
        """;

    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.MinimallyQualifiedFormat
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeModifiers | SymbolDisplayMemberOptions.IncludeConstantValue)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis)
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints);

    [Fact]
    public void The_generated_members_are_those_on_record()
    {
        var compilation = UserCode.Compile(Declarations).ShouldBeClean().Compilation;

        // One emitter writes all nine arities, so the smallest, with no remainder, and one with a variant for a remainder stand for them.
        string[] names = ["Variant`1", "Variant`3", "VariantAttribute`3"];
        var generic = names.Select(name => compilation.GetTypeByMetadataName("Venum.Unions." + name));
        var types = compilation.Assembly.GlobalNamespace.GetTypeMembers().Concat(generic);
        var actual = types.SelectMany(Describe).Order(StringComparer.Ordinal).ToList();
        if (Environment.GetEnvironmentVariable("VENUM_RECORD_API") is not null)
        {
            File.AppendAllLines(Repository.PathOf(Record), actual.Except(File.ReadAllLines(Repository.PathOf(Record))).ToList());
        }

        var recorded = File.ReadAllLines(Repository.PathOf(Record));
        recorded.Except(actual).ShouldBeEmpty("A recorded member is gone, which breaks programs that use it.");
        actual.Except(recorded).ShouldBeEmpty("To add these for good, run this test with VENUM_RECORD_API=1.");
    }

    private static IEnumerable<string> Describe(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => member is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false })
        .Where(member => member is not IMethodSymbol { AssociatedSymbol: not null })
        .SelectMany(member => member is INamedTypeSymbol nested ? Describe(nested) : [member.ToDisplayString(Format)])
        .Concat(DescribeParents(type));

    private static IEnumerable<string> DescribeParents(INamedTypeSymbol type) => type.Interfaces.Prepend(type.BaseType)
        .Where(parent => parent is not null)
        .Select(parent => $"{type.ToDisplayString(Format)} : {parent.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}");
}
