using Microsoft.CodeAnalysis;

namespace Venum.Tests.Generators;

/// <summary>Mistakes that the compiler explains badly, or only in a generated file.</summary>
public class RemedyTests
{
    private const string Union = "[DiscriminatedUnion] public partial record";
    private const string Variant = "[Venum.Unions.Variant<int, string>] public partial struct";

    private const string Types = $$"""
        using System; using System.Linq;
        {{Union}} Animal { partial record Fish(int Fins); {{Union}} Pet { partial record Cat(int Lives); partial record Dog; } }
        public record Figure;
        {{Union}} Shape : Figure { partial record Circle(int R); partial record Dot; }
        [Venum] public partial record Light { partial record Red; }
        """;

    // A build runs no analyzer after an error in a declaration, so these come from the generator. Each line breaks before the mistake.
    [Theory]
    [InlineData("VENUM041", $"{Union} U {{ partial record Error(\nstring Error); }}", "Rename the parameter")]
    [InlineData("VENUM041", $"{Union} U {{ partial record A;\npublic void Switch(System.Action<A> a) {{ }} }}", "Remove it, or rename")]
    [InlineData("VENUM041", $"{Union} U {{ partial record A;\nint get_Tag; }}", "generates in 'U'")]
    [InlineData("VENUM041", $"{Union} U {{ partial record A;\nstruct __Describe<T>; }}", "generates in 'U'")]
    [InlineData("VENUM041", $"partial class O<Item> {{ {Union} U {{\npartial record Item; }} }}", "type parameter of 'O<Item>'")]
    [InlineData("VENUM041", $"partial class O<T> {{ {Union} U<\nT> {{ partial record A; }} }}", "type parameter of 'O<T>'")]
    [InlineData("VENUM041", "[Venum] partial record V { partial record A;\nstatic V? FromTag(Tags tag) => null; }", "V.FromTag(Tags)")]
    [InlineData("VENUM041", $"{Variant} N {{\npublic override int GetHashCode() => 0; }}", "Remove it.")]
    [InlineData("VENUM041", $"{Variant} N {{\npublic static explicit operator N(string? text) => 1; }}", "Remove it.")]
    [InlineData("VENUM041", $"{Variant} N {{\npublic bool Is<TCase>() => true; }}", "N.Is<TCase>()")]
    [InlineData("VENUM040", $"{Union} U(int Id) {{\npartial record A; }}", "'A() : U(...)'")]
    [InlineData("VENUM040", $"{Union} U(int Id) {{\n{Union} G {{ partial record A; }} }}", "'G() : U(...)'")]
    [InlineData("VENUM040", $"public record B(int Id);\n{Union} U : B {{ partial record A; }}", "'U() : B(...)'")]
    [InlineData("VENUM040", "[Venum] partial record V { public required int N { get; init; }\npartial record A; }", "Remove 'required'")]
    [InlineData("VENUM040", $"public record Placed; {Union} U {{\npartial record Placed(Placed Value); }}", "'global::Placed'")]
    [InlineData("VENUM039", $"{Union} U {{ partial record A; }}\nrecord B : U.A;", "Put [DiscriminatedUnion] on 'A'")]
    [InlineData("VENUM039", $"{Union} U {{ partial record A;\npartial record B : A; }}", "nest 'B' in it")]
    [InlineData("VENUM039", "[Venum] partial record V { partial record A; }\nrecord B : V.A;", "another constant of 'V'")]
    public void A_faulty_declaration_gets_the_remedy_on_its_line(string id, string code, string remedy)
    {
        var found = UserCode.Compile(code).FromGenerator.ShouldHaveSingleItem();
        var place = found.Location.GetLineSpan();
        (found.Id, found.Severity, place.Path, place.StartLinePosition.Line).ShouldBe((id, DiagnosticSeverity.Error, "File0.cs", 1));
        UserCode.Message(found).ShouldContain(remedy, Case.Sensitive);
    }

    [Theory]
    [InlineData($"{Union} U<@first, @task> {{ partial record First; }}")]
    [InlineData($"{Union} U {{ public unsafe int* Address => null; partial record A; }}")]
    [InlineData($"{Union} U {{ partial record __0; partial record B; }}")]
    [InlineData("class @var; [DiscriminatedUnion(StructuralEquality = true)] partial record U { partial record A(int[] Items); }")]
    [InlineData("[Venum.Unions.Variant<int, string>(Names = [\"__tag\", \"__reference\"])] partial struct N;")]
    [InlineData($"{Union} U(int Id = 0) {{ partial record A; }}")]
    [InlineData($"public record B {{ protected B(params int[] ids) {{ }} }} {Union} U : B {{ partial record A; }}")]
    [InlineData($"partial class O<Tag> {{ {Union} U {{ partial record A; public Tags Own => Tag; }} }}")]
    [InlineData($"{Variant} N {{ public static implicit operator N(int? n) => 1; public bool TryGetValue(int n) => true; }}")]
    public void What_only_looks_like_a_fault_compiles(string code) =>
        new UserCode([code], configure: options => options.WithAllowUnsafe(true)).ShouldBeClean();

    [Fact]
    public void Another_generator_may_write_the_constructor_of_a_case() => new UserCode(
        [$"class AutoAttribute : System.Attribute; {Union} U(int Id) {{ [Auto] partial record A; }}"],
        emitted: "partial record U { partial record A { public A() : base(1) { } } }").ShouldBeClean();

    [Theory]
    [InlineData("VENUM037", "x is Animal.Cat", "its type is 'Animal.Pet.Cat'")]
    [InlineData("VENUM037", "x switch { Animal.Cat => 1, _ => 2 }", "its type is 'Animal.Pet.Cat'")]
    [InlineData("VENUM037", "x switch { Animal.Cat(var lives) => lives, _ => 2 }", "its type is 'Animal.Pet.Cat'")]
    [InlineData("VENUM037", "new Animal.Cat(9)", "its type is 'Animal.Pet.Cat'")]
    [InlineData("VENUM037", "Animal.Dog.Instance", "its type is 'Animal.Pet.Dog'")]
    [InlineData("VENUM038", "Shape.Circle(1)", "write 'new Shape.Circle(...)'")]
    [InlineData("VENUM038", "Shape.Dot()", "write 'Shape.Dot.Instance'")]
    [InlineData("VENUM038", "Light.Red()", "write 'Light.Red.Instance'")]
    [InlineData("VENUM038", "new[] { 1 }.Select(Shape.Circle)", "write 'new Shape.Circle(...)', and for a function a lambda")]
    [InlineData("VENUM038", "new[] { 1 }.Select(Animal.Fish)", "write 'Animal.Fish(...)', and for a function a lambda")]
    public void A_misused_name_of_a_case_gets_the_remedy(string id, string expression, string remedy)
    {
        // A referenced library's cases count as the project's own do.
        foreach (var code in new[] { UserCode.Compile(Use(expression), Types), new UserCode([Use(expression)], UserCode.Compile(Types)) })
        {
            var found = code.Diagnostics.Where(found => found.Id.StartsWith("VENUM", StringComparison.Ordinal)).ShouldHaveSingleItem();
            found.Id.ShouldBe(id);
            UserCode.Message(found).ShouldContain(remedy, Case.Sensitive);
        }
    }

    [Theory]
    [InlineData("Animal.Cat(9) is Animal.Pet.Cat")]
    [InlineData("new[] { 9 }.Select(Animal.Cat)")]
    [InlineData("(Func<int, Animal>)Animal.Cat")]
    [InlineData("nameof(Animal.Cat) + nameof(Shape.Circle) + typeof(Shape.Circle) + default(Shape.Circle) + (x as Animal.Fish)")]
    public void A_name_that_is_used_rightly_gets_nothing(string expression) => UserCode.Compile(Use(expression), Types).ShouldBeClean();

    private static string Use(string expression) => $"using System; using System.Linq; class C {{ object M(Animal x) => {expression}; }}";
}
