using CsCheck;

namespace Venum.Tests.Switches;

/// <summary>Builds random types that have the native unions and closed classes of C# 15 in them.</summary>
internal static class NativeSpaces
{
    public const string Declarations = """

        public union Either<A, B>(A, B);
        [Venum.Unions.Variant<Light, int>] public readonly partial struct Signal;
        [System.Runtime.CompilerServices.Union] public class Boxed<A, B>
        {
            public Boxed(A value) => Value = value;
            public Boxed(B value) => Value = value;
            public object? Value { get; }
        }
        [System.Runtime.CompilerServices.Union] public readonly struct Provided<A, B>(object? held) : Provided<A, B>.IUnionMembers
        {
            public interface IUnionMembers
            {
                static Provided<A, B> Create(A value) => new(value);
                static Provided<A, B> Create(B value) => new(value);
                object? Value { get; }
            }
            object? IUnionMembers.Value => held;
        }
        public closed record Pet;
        public sealed record Cat(Light Light) : Pet;
        public record Dog(bool Flag) : Pet, IFlagged;
        public sealed record Puppy(bool Flag) : Dog(Flag);
        public closed record Bird : Pet;
        public sealed record Hen : Bird;
        [DiscriminatedUnion] public partial record Owl : Bird { partial record Barn; partial record Snowy; }
        public static class Native
        {
            public static Pet[] Pets =
            [
                .. Light.Values.Select(light => new Cat(light)), new Owl.Barn(), new Owl.Snowy(), new Hen(),
                new Dog(true), new Dog(false), new Puppy(true), new Puppy(false),
            ];
            public static Venum.Unions.Variant<A, B>[] Variants<A, B>(A[] a, B[] b) =>
                [.. a.Select(Venum.Unions.Variant<A, B>.FromT0), .. b.Select(Venum.Unions.Variant<A, B>.FromT1)];
            public static Either<A, B>[] Eithers<A, B>(A[] a, B[] b) => [.. a, .. b];
            public static Boxed<A, B>[] Boxeds<A, B>(A[] a, B[] b) => [.. a, .. b];
            public static Provided<A, B>[] Provideds<A, B>(A[] a, B[] b) => [.. a, .. b];
        }
        """ + CSharp15.Polyfills;

    private const string Variant = "Venum.Unions.Variant";

    private static readonly string[] Kinds = [Variant, Variant, "Either", "Either", "Boxed", "Provided"];

    private static readonly Space Pets = new("Pet", "Native.Pets", 9, Gen.OneOf(
        Gen.OneOfConst("Cat", "Dog", "Puppy", "Bird", "Hen", "Owl", "Owl.Barn", "Owl.Snowy", "IFlagged"),
        Spaces.Lights.Patterns.Select(light => $"Cat({light})"),
        Gen.Select(Gen.OneOfConst("Dog", "Puppy"), Spaces.Flags.Patterns, (type, flag) => $"{type} {{ Flag: {flag} }}")));

    private static readonly Space Signals = Union("Signal", Spaces.Lights, Spaces.Numbers) with
    {
        Type = "Signal",
        Values = $"(Signal[])[.. {Spaces.Lights.Values}, .. {Spaces.Numbers.Values}]",
    };

    private static readonly Gen<Space> Leaves = Gen.Frequency((6, Spaces.Leaves), (1, Gen.OneOfConst(Pets, Pets, Signals)));

    private static readonly Gen<Space> Seconds = Gen.OneOfConst(
        Spaces.Lights, Spaces.Lights, Spaces.OrNull(Spaces.Lights), Spaces.Shapes, Pets,
        Spaces.Flags, Spaces.Numbers, Spaces.OrNull(Spaces.Numbers), Spaces.Texts, Spaces.OrNull(Spaces.Texts));

    /// <summary>A union or a closed class, with other types inside it and around it.</summary>
    public static Gen<Space> Any { get; } =
        Gen.OneOf(Around(Unions(Around(Leaves))), Unions(Around(Unions(Leaves))), Unions(Leaves), Around(Around(Gen.Const(Pets))))
            .Where(space => space.Count <= Spaces.MostValues);

    private static Gen<Space> Around(Gen<Space> inner) => Spaces.Around(inner, Leaves);

    private static Gen<Space> Unions(Gen<Space> inner) =>
        Gen.Select(Gen.OneOfConst(Kinds), inner, Seconds)
            .Where(all => Name(all.Item2) != Name(all.Item3))
            .Select(all => Union(all.Item1, all.Item2, all.Item3));

    private static Space Union(string kind, Space left, Space right)
    {
        // The compiler refuses a bare constant that converts to an earlier case, as it may to a union.
        var takesConstants = !Kinds.Append("Signal").Any(union => left.Type.StartsWith(union, StringComparison.Ordinal));
        var cases = Gen.OneOf(CasePatterns(left, takesConstants), CasePatterns(right, takesConstants));
        var patterns = Gen.Frequency(
            (12, cases),
            (1, Gen.Select(cases, cases, (a, b) => $"(not ({a}) and {b})")),
            (1, Gen.Select(cases, cases, cases, (a, b, c) => $"(({a} or {b}) and {c})")),
            (1, cases.Select(pattern => $"({{ }} and {pattern})")),
            (1, Gen.Const("null")),
            (kind == "Provided" ? 0 : 1, cases.Select(pattern => $"{{ Value: {pattern} }}")));
        var arguments = $"<{left.Type}, {right.Type}>";
        var values = $"Native.{kind.Split('.')[^1]}s{arguments}({left.Values}, {right.Values})";

        // The values of 'object' and T can be of the other case too, which the values here leave out.
        var isExact = left.IsExact && Name(left) is not ("T" or "object");
        return new Space(kind + arguments, values, left.Count + right.Count, patterns)
        {
            IsReference = kind == "Boxed",
            IsExact = isExact,
            IsUnionOfCases = isExact && (kind is Variant or "Signal" || HasCases(left) || HasCases(right)),
        };
    }

    /// <summary>Patterns on a union for the values of one case.</summary>
    private static Gen<string> CasePatterns(Space member, bool takesConstants)
    {
        var type = Name(member) is ['(', .. var elements, ')'] ? $"System.ValueTuple<{Spaces.WithoutNames(elements)}>" : Name(member);
        var narrowed = (member with { Type = Name(member) }).Subpatterns.Select(pattern => $"({type} and ({pattern}))");
        var namesItsType = (takesConstants && Name(member) is "bool" or "int" or "Color") || HasCases(member);
        return Gen.Frequency((1, Gen.OneOfConst(type, $"{type} _", $"{type} {{ }}")), (2, narrowed), (namesItsType ? 6 : 0, member.Simple));
    }

    private static bool HasCases(Space space) =>
        Name(space) is "Light" or "Shape" or "Pet" || Name(space) is ['O', 'p', 't', '<', .., '>'];

    private static string Name(Space space) => space.Type.TrimEnd('?');
}
