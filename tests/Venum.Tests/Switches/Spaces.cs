using CsCheck;

namespace Venum.Tests.Switches;

/// <summary>Builds random types to switch on, out of simple ones.</summary>
internal static class Spaces
{
    public const string Declarations = """
        using System; using System.Collections.Generic; using System.Diagnostics.CodeAnalysis; using System.Linq;
        public enum Color { Black, White }
        public interface IFlagged { bool Flag { get; } }
        [Venum] public partial record Light { partial record Red; partial record Green; }
        [DiscriminatedUnion] public partial record Opt<T> { partial record Some(T Value); partial record None; }
        [DiscriminatedUnion] public partial record Shape
        {
            partial record Circle(int R);
            partial record Box(bool Flag, Light Light) : IFlagged;
            [DiscriminatedUnion] partial record Fancy
            {
                partial record Run(int Length) : IEnumerable<int>
                {
                    public IEnumerator<int> GetEnumerator() { yield break; }
                    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
                }
                partial record Paint(Color Color, bool On) : IFlagged { bool IFlagged.Flag => On; }
            }
        }
        public class Lax<T>(T? item) where T : class
        {
            [MaybeNull] public T Item => item;
            public void Deconstruct([MaybeNull] out T first, out bool second) => (first, second) = (item, true);
        }
        public class Strict<T>(T item) where T : class { [NotNull] public T? Item => item; }
        public class Cell<T>(T item) { public T Item { get; } = item; }
        public static class Cells
        {
            public static void Deconstruct<T>(this Cell<T> cell, out T item, out int unused) => (item, unused) = (cell.Item, 0);
        }
        public static class All
        {
            public static readonly bool Never;
            public static TOut[] Map<TIn, TOut>(TIn[] values, Func<TIn, TOut> make) => [.. values.Select(make)];
            public static (A, B)[] Pairs<A, B>(A[] left, B[] right) => [.. from a in left from b in right select (a, b)];
            public static T[][] Rows<T>(T[] items, int n = 4) =>
                n == 0 ? [[]] : [[], .. from rest in Rows(items, n - 1) from item in items select rest.Append(item).ToArray()];
            public static Shape[] Shapes =
            [
                .. Enumerable.Range(-1, 5).Select(r => new Shape.Circle(r)),
                .. from flag in new[] { false, true } from light in Light.Values select new Shape.Box(flag, light),
                .. Enumerable.Range(-1, 5).Select(length => new Shape.Fancy.Run(length)),
                .. from color in Enumerable.Range(0, 3) from flag in new[] { false, true } select new Shape.Fancy.Paint((Color)color, flag),
            ];
            public static bool Throws<T>(T[] values, Func<T, int> run) => values.Any(value =>
            {
                try { run(value); return false; }
                catch (NotImplementedException) { return false; }
                catch (System.Runtime.CompilerServices.SwitchExpressionException) { return true; }
            });
        }
        """;

    public const int MostValues = 3000;

    public static readonly Space Lights = new("Light", "Light.Values.ToArray()", 2, Gen.OneOfConst("Light.Red", "Light.Green"));

    public static readonly Space Flags = new("bool", "new[] { false, true }", 2, Gen.OneOfConst("true", "false")) { IsReference = false };

    public static readonly Space Numbers = new(
        "int",
        "new[] { -1, 0, 1, 2, 3 }",
        5,
        Gen.Select(Gen.OneOfConst("", "< ", "<= ", "> ", ">= "), Gen.Int[0, 2], (op, n) => $"{op}{n}"))
    { IsReference = false };

    private static readonly Space Colors = new(
        "Color", "new[] { Color.Black, Color.White, (Color)2 }", 3, Gen.OneOfConst("Color.Black", "Color.White"))
    { IsReference = false };

    public static readonly Space Texts = new(
        "string",
        """new[] { "", "a", "b", "long" }""",
        4,
        Gen.OneOfConst("\"\"", "\"a\"", "{ Length: 0 }", "{ Length: > 0 }", "{ Length: 1 }"));

    public static readonly Space Shapes = new("Shape", "All.Shapes", 20, Gen.OneOf(
        Gen.OneOfConst("Shape.Circle", "Shape.Box", "Shape.Fancy", "Shape.Fancy.Run", "Shape.Fancy.Paint", "IFlagged"),
        Gen.Select(Numbers.Patterns, Gen.Bool, (r, positional) => positional ? $"Shape.Circle({r})" : $"Shape.Circle {{ R: {r} }}"),
        Gen.Select(Flags.Subpatterns, Lights.Subpatterns, Gen.Bool, (flag, light, positional) =>
            positional ? $"Shape.Box({flag}, {light})" : $"Shape.Box {{ Light: {light}, Flag: {flag} }}"),
        Numbers.Patterns.Select(length => $"Shape.Fancy.Run {{ Length: {length} }}"),
        Colors.Patterns.Select(color => $"Shape.Fancy.Paint({color}, _)"),
        Flags.Patterns.Select(flag => $"IFlagged {{ Flag: {flag} }}")));

    // The switches lie in a generic class, which runs with object for T.
    private static readonly Space Unknowns = new(
        "T?",
        """(T?[])(object)new object?[] { null, Light.Red.Instance, Light.Green.Instance, true, false, "s" }""",
        6,
        Gen.OneOfConst("Light", "Light.Red", "Light.Green", "bool", "true"));

    private static readonly Space Objects = new(
        "object",
        """
        (object[])[.. All.Rows(Light.Values.ToArray()), .. All.Rows(new[] { false, true }), "s", new System.IO.MemoryStream(), Color.Black]
        """,
        65,
        Gen.OneOf(
            Gen.OneOfConst("string", "System.IO.Stream", "Light[]", "bool[]"),
            Rows(Lights).Select(row => $"(Light[] and {row})"),
            Rows(Flags).Select(row => $"(bool[] and {row})")));

    public static readonly Gen<Space> Leaves =
        Gen.OneOfConst(Lights, Lights, Lights, Shapes, Shapes, Flags, Numbers, Colors, Texts, Unknowns, Objects);

    /// <summary>Types that are nested up to three deep.</summary>
    public static Gen<Space> Any { get; } = Around(Around(Around(Leaves))).Where(space => space.Count <= MostValues);

    public static Space Tuple(Space left, Space right, bool isNamed = false) => new(
        isNamed ? $"({left.Type} A, {right.Type} B)" : $"({left.Type}, {right.Type})",
        $"All.Pairs<{left.Type}, {right.Type}>({left.Values}, {right.Values})",
        left.Count * right.Count,
        Gen.Select(left.Subpatterns, right.Subpatterns, Gen.Int[0, 5], (a, b, form) =>
            form == 0 ? $"{{ Item2: {b}, Item1: {a} }}" : $"({a}, {b})"))
    { IsReference = false, IsExact = left.IsExact && right.IsExact };

    private static Gen<Space> Around(Gen<Space> inner) => Around(inner, Leaves);

    public static Gen<Space> Around(Gen<Space> inner, Gen<Space> leaves) => Gen.Frequency(
        (5, inner),
        (3, inner.Select(OrNull)),
        (3, inner.Select(Option)),
        (2, Gen.Select(inner, leaves, Gen.Bool, Tuple)),
        (2, Gen.Select(inner, Gen.OneOfConst(Lights, Shapes, Flags, Texts, OrNull(Texts)), Variant)),
        (2, Gen.Select(inner, Gen.Bool, List)),
        (3, Gen.Select(inner, Gen.Int[0, 5], Holder)));

    public static Space OrNull(Space space) => space.IsNullable
        ? space
        : space with { Type = space.Type + "?", Values = $"({space.Type}?[])[null, .. {space.Values}]", Count = space.Count + 1 };

    private static Space Option(Space item)
    {
        // Patterns may spell the type without its tuples' names.
        var (type, spelled) = ($"Opt<{item.Type}>", $"Opt<{item.Type.Replace(" A,", ",").Replace(" B)", ")")}>");
        var patterns = Gen.Select(item.Subpatterns, Gen.OneOfConst(type, spelled), Gen.Int[0, 4], (value, name, form) =>
            form == 0 ? $"{name}.None" : form == 1 ? $"{name}.Some {{ Value: {value} }}" : $"{name}.Some({value})");
        var values = $"({type}[])[new {type}.None(), .. All.Map({item.Values}, v => new {type}.Some(v))]";
        return new Space(type, values, item.Count + 1, patterns) { IsExact = item.IsExact };
    }

    private static Space Variant(Space left, Space right)
    {
        var leftName = left.Type.TrimEnd('?');
        if (leftName is "T" or "object" || leftName == right.Type.TrimEnd('?'))
        {
            return left;
        }

        // A tuple's type cannot be written as a pattern, so its patterns go through ITuple or name ValueTuple.
        Gen<string> Typed(Space member) => member.Type.TrimEnd('?') is ['(', .. var elements, ')']
            ? member.Simple.Select(pattern => $"(System.ValueTuple<{WithoutNames(elements)}> and {pattern})")
            : (member with { Type = member.Type.TrimEnd('?') }).Subpatterns
                .Select(pattern => $"({member.Type.TrimEnd('?')} {{ }} and ({pattern}))");

        var type = $"Venum.Unions.Variant<{left.Type}, {right.Type}>";
        var patterns = Gen.Frequency((5, Typed(left)), (5, Typed(right)), (1, Gen.Const("null"))).Select(value => $"{{ Value: {value} }}");
        var values = $"({type}[])[.. All.Map({left.Values}, v => {type}.FromT0(v)), .. All.Map({right.Values}, v => {type}.FromT1(v))]";
        return new Space(type, values, left.Count + right.Count, patterns) { IsReference = false, IsExact = left.IsExact };
    }

    public static string WithoutNames(string elements) => elements.EndsWith(" B", StringComparison.Ordinal)
        ? elements[..^2].Remove(elements.LastIndexOf(" A,", StringComparison.Ordinal), 2)
        : elements;

    private static Space List(Space item, bool isArray)
    {
        if (item.Count > 3)
        {
            return item;
        }

        var (type, rows) = (isArray ? $"{item.Type}[]" : $"IReadOnlyList<{item.Type}>", $"All.Rows<{item.Type}>({item.Values})");
        var withSlice = Gen.Select(item.Subpatterns, item.Subpatterns, (a, b) => $"[{a}, .. [{b}, ..]]");
        var patterns = isArray
            ? Gen.Frequency((8, Rows(item)), (1, Gen.Const("{ Length: > 1 }")), (1, withSlice))
            : Gen.Frequency((8, Rows(item)), (1, Gen.Const("{ Count: > 1 }")));
        return new Space(type, isArray ? rows : $"({type}[])[.. {rows}]", 121, patterns) { IsExact = item.IsExact };
    }

    private static Gen<string> Rows(Space item) => Gen.Select(item.Subpatterns, item.Subpatterns, Gen.Int[0, 5], (a, b, form) =>
        new[] { "[]", $"[{a}]", $"[{a}, {b}]", $"[{a}, ..]", $"[.., {a}]", $"[{a}, .., {b}]" }[form]);

    private static Space Holder(Space item, int form)
    {
        var canBeLax = item is { IsReference: true, IsNullable: false };
        var (holder, content, isPositional) = form switch
        {
            0 or 1 when canBeLax => ("Lax", OrNull(item), form == 1),
            2 when canBeLax => ("Strict", item, false),
            _ => ("Cell", item, form % 2 == 1),
        };
        var type = $"{holder}<{item.Type}>";
        var byName = content.Patterns.Select(value => $"{{ Item: {value} }}");
        var byPosition = content.Patterns.Select(value => $"({value}, _)");
        var isMixed = form == 5;
        var patterns = isMixed ? Gen.OneOf(byName, byPosition) : isPositional ? byPosition : byName;
        var values = $"All.Map({content.Values}, v => new {type}(v))";
        return new Space(type, values, content.Count, patterns) { IsExact = item.IsExact && !isMixed };
    }
}
