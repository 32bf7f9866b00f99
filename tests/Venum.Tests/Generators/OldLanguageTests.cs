using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Venum.Tests.Generators;

public class OldLanguageTests
{
    private const string Variant = "[Venum.Unions.Variant(typeof(int), typeof(string))] partial struct Cell { }";
    private const string Venum = "[Venum.Venum] partial record Cell { partial record A; }";
    private const string Union = "namespace N { [Venum.DiscriminatedUnion] partial record Cell { partial record A; } }";

    [Theory]
    [InlineData(Variant, LanguageVersion.CSharp11)]
    [InlineData(Venum, LanguageVersion.CSharp10)]
    [InlineData(Union, LanguageVersion.CSharp9)]
    public void The_one_error_asks_for_CSharp_12_on_the_users_line(string source, LanguageVersion language)
    {
        var error = Compile(source, language).Diagnostics.ShouldHaveSingleItem();
        (error.Id, error.Severity, source[error.Location.SourceSpan.Start..error.Location.SourceSpan.End])
            .ShouldBe(("VENUM034", DiagnosticSeverity.Error, "Cell"));
    }

    [Theory]
    [InlineData(Venum, LanguageVersion.CSharp11)]
    [InlineData(Union, LanguageVersion.CSharp10)]
    public void What_compiles_in_an_older_language_is_not_refused(string source, LanguageVersion language) =>
        Compile(source, language).ShouldBeClean();

    // A complete program has no global using directives, which C# 9 lacks.
    private static UserCode Compile(string source, LanguageVersion language) =>
        new([source], parseOptions: new CSharpParseOptions(language), isComplete: true);
}
