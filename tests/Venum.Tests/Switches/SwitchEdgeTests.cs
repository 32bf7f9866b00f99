namespace Venum.Tests.Switches;

/// <summary>
/// Switches whose verdict rests on more than the shape of their patterns.
/// Each runs with its types in source and in another assembly.
/// </summary>
public class SwitchEdgeTests
{
    private const string Usings = """
        using System; using System.Collections.Generic; using System.Diagnostics.CodeAnalysis;
        using System.IO; using System.Linq; using Venum.Unions;
        """;

    private const string Types = Usings + """
        [Venum] public partial record Light { partial record Red; partial record Green; }
        [DiscriminatedUnion] public partial record Opt<T> { partial record Some(T Value); partial record None; }
        [DiscriminatedUnion] public partial record Shape { partial record Circle(int R); partial record Box(bool Flag); }
        [Venum]
        public partial record Code(int Number)
        {
            public static implicit operator int(Code code) => code.Number;
            partial record Ok() : Code(200);
        }
        public interface IFlagged { bool Flag { get; } }
        [DiscriminatedUnion] public partial record Hidden { partial record A : IFlagged { bool IFlagged.Flag => true; } }
        [DiscriminatedUnion]
        public partial record Knob
        {
            partial record A(bool On)
            {
                public bool On { get; set; } = On;
                public bool Flip() { On = !On; return false; }
            }
        }
        [DiscriminatedUnion] public partial record Line
        {
            partial record Run(int Length) : System.Collections.IEnumerable
            {
                public System.Collections.IEnumerator GetEnumerator() { yield break; }
            }
            partial record Row(int Length) { public int this[int index] => index; }
        }
        public class Holder
        {
            [MaybeNull] public Light Maybe => null;
            [MaybeNull] public Light Field = null!;
            [NotNull] public Light? Surely => Light.Red.Instance;
            public void Deconstruct([MaybeNull] out Light first, [NotNull] out Light? second) => (first, second) = (null, Surely);
        }
        public record Cell<T>(T Item, int Unused, int Other);
        public static class Cells
        {
            public static void Deconstruct<T>(this Cell<T> cell, out T item, out int unused) => (item, unused) = (cell.Item, 0);
        }
        public abstract class Base { public abstract Shape? Shape { get; } }
        public class Round : Base { public override Shape.Circle Shape => new(1); }
        public class Spy { public virtual bool Calm { get; } }
        public class ApiException(Light light) : Exception { public Light Light => light; }
        """;

    private static readonly UserCode Library = UserCode.Compile(Types);

    [Theory]
    [InlineData("int M(Light? l) => new { A = l } switch { { A: Light.Red } => 1, { A: Light.Green } => 2 };", "{ A: null }")]
    [InlineData("int M(Holder h) => h switch { { Maybe: Light.Red } => 1, { Maybe: Light.Green } => 2 };", "{ Maybe: null }")]
    [InlineData("int M(Holder h) => h switch { { Field: Light.Red } => 1, { Field: Light.Green } => 2 };", "{ Field: null }")]
    [InlineData("int M(Holder h) => h switch { (Light.Red, _) => 1, (Light.Green, _) => 2 };", "(null, _)")]
    [InlineData("int M(Cell<Light?> c) => c switch { (Light.Red, _) => 1, (Light.Green, _) => 2 };", "(null, _)")]
    [InlineData(
        """
        int M(Variant<Light[], Light?[,], Opt<int>?[]> v) => v.Value switch
        {
            Light[] and ([] or [Light.Red or Light.Green, ..]) or Light[,] => 1,
            Opt<int>?[] and ([] or [Opt<int>.Some or Opt<int>.None, ..]) => 2,
        };
        """,
        "Opt<int>?[] and [null]; Opt<int>?[] { Length: > 1 } and [null, ..]")]
    [InlineData("int M(Opt<(int Id, string Name)> o) => o switch { not Opt<(int, string)>.None => 1 };", "Opt<(int, string)>.None")]
    [InlineData("int M(Opt<dynamic> o) => o switch { not Opt<object>.None => 1 };", "Opt<object>.None")]
    [InlineData("int M([AllowNull] Light l) => l switch { Light.Red => 1, { } => 2 };", "null")]
    [InlineData("int M([AllowNull] Shape s) => s switch { Shape.Circle { } c => 1, Shape.Box => 2 };", "null")]
    [InlineData("int M(Line l) => l switch { Line.Run { Length: >= 0 } => 1, Line.Row => 2 };", "Line.Run(< 0)")]
    [InlineData("int M(Variant<byte[], Stream> v) => v.Value switch { byte[] => 1 };", "Stream")]
    [InlineData("int M(Variant<IDisposable, Stream> v) => v.Value switch { Stream => 1 };", "not Stream and IDisposable")]
    [InlineData("int M(Hidden h) => h switch { IFlagged { Flag: true } => 1 };", "Hidden.A and IFlagged { Flag: false }")]
    [InlineData(
        """
        int M(Variant<(int, Light), char> v) => v.Value switch
        {
            (_, Light.Red) => 1,
            char => 2,
        };
        """,
        "System.ValueTuple<int, Light>(_, Light.Green)")]
    [InlineData(
        """
        int M(Base b) => b switch
        {
            Round { Shape: Shape.Circle } => 1,
            { Shape: Shape.Circle or Shape.Box } => 2,
        };
        """,
        "not Round and { Shape: null }")]
    [InlineData("int M(Variant<int, string?> v) { var value = v.Value; return value switch { int => 1, string => 2 }; }", "null")]
    [InlineData("int M(Variant<int, char>? v) => v?.Value switch { int => 1, char => 2 };", "null")]
    [InlineData("object M(Light?[] all) => from x in all select x switch { Light.Red => 1, Light.Green => 2 };", "null")]
    [InlineData(
        """
        object M(Light?[] all) => from x in all let y = x orderby 1 select y switch
        {
            Light.Red => 1,
            Light.Green => 2,
        };
        """,
        "null")]
    [InlineData("object M(Light?[][] all) => from row in all from x in row select x switch { Light.Red => 1, Light.Green => 2 };", "null")]
    [InlineData(
        """
        object M(Light[] all) =>
            from a in all
            join b in all on 1 equals 2 into g
            from x in g.DefaultIfEmpty()
            select x switch { Light.Red => 1, Light.Green => 2 };
        """,
        "null")]
    [InlineData("object M(Cell<Light?>[] all) => from c in all select c.Item switch { Light.Red => 1, Light.Green => 2 };", "null")]
    [InlineData(
        """
        object M(Light?[] all) => from x in all select new { N = 1, A = x } into y select y.A switch
        {
            Light.Red => 1,
            Light.Green => 2,
        };
        """,
        "null")]
    [InlineData(
        """
        object M((int N, Light? A)[] all) => from x in all group x by x.A into g select g.Key switch
        {
            Light.Red => 1,
            Light.Green => 2,
        };
        """,
        "null")]
    [InlineData("object M(Light?[] all) => from y in from x in all select x select y switch { Light.Red => 1, Light.Green => 2 };", "null")]
    [InlineData(
        """
        object M(Cell<Light?>[] all) => from c in all select c switch
        {
            { Item: Light.Red } => 1,
            { Item: Light.Green } => 2,
        };
        """,
        "{ Item: null }")]
    public void A_gap_is_named(string member, string missing)
    {
        foreach (var code in BothWays(member))
        {
            var gap = code.Diagnostics.Single(found => found.Id == "VENUM100");
            gap.Properties["MissingPatterns"].Split('\n').ShouldBe(missing.Split("; "));
        }
    }

    [Theory]
    [InlineData("int M(Variant<int, string?> v) => v.Value! switch { int => 1, string => 2 };")]
    [InlineData("int M(Variant<int, string?> v) => v.Value is null ? 0 : v.Value switch { int => 1, string => 2 };")]
    [InlineData("int M(Variant<(int, Light), char> v) => v.Value switch { (_, Light.Red) => 1, (int, Light.Green) => 2, char => 3 };")]
    [InlineData("int M(Variant<(int A, int B), char> v) => v.Value switch { ValueTuple<int, int> => 1, char => 2 };")]
    [InlineData("""
        int M(Opt<(int Id, bool On)> o) => o switch
        {
            Opt<(int, bool)>.Some((_, true)) => 1,
            Opt<(int A, bool B)>.Some { Value.B: false } => 2,
            Opt<(int, bool)>.None => 3,
        };
        """)]
    [InlineData("int M(Holder h) => h switch { { Surely: Light.Red } => 1, { Surely: Light.Green } => 2 };")]
    [InlineData("int M(Holder h) => h switch { (_, Light.Red) => 1, (_, Light.Green) => 2 };")]
    [InlineData("int M(Cell<Light> c) => c switch { (Light.Red, _) => 1, (Light.Green, _) => 2 };")]
    [InlineData("int M(Round r, Light l) => (r, l) switch { ({ Shape: Shape.Circle }, Light.Red) => 1, (_, Light.Green) => 2 };")]
    [InlineData("int M(Light l) { var tag = l.Tag; return tag switch { Light.Tags.Red => 1, Light.Tags.Green => 2 }; }")]
    [InlineData("int M(Variant<int, char> v) { var value = v.Value; return value switch { int => 1, char => 2 }; }")]
    [InlineData("int M(Light? l) => l is null ? 0 : l switch { Light.Red => 1, { } => 2 };")]
    [InlineData("int M(Light l, Shape s) => (l, s) switch { (Light.Red, not null) => 1, (Light.Green, { }) => 2 };")]
    [InlineData("int M(Knob k) => k switch { Knob.A(true) => 1, Knob.A { On: false } => 3 };")]
    [InlineData("""
        int M(Shape s) => s switch
        {
            Shape.Box(true) => 1,
            Shape.Box when Console.Read() > 0 => 2,
            Shape.Box { Flag: false } or Shape.Circle => 3,
        };
        """)]
    [InlineData("void M(Code code) { switch (code) { case 200: break; } }")]
    [InlineData("void M(Exception error) { switch (error) { case ApiException { Light: Light.Red }: break; } }")]
    [InlineData("void M(ApiException error) { switch (error) { case { Light: Light.Red }: case { HResult: 5 }: break; } }")]
    [InlineData("object M(Light[] all) => from x in all let y = x select y switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("object M(Light?[] all) => from x in all where x != null select x switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("object M(Light?[] all) => from x in all select x is null ? 0 : x switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("object M(Light?[] all) => from x in all select x! switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("object M(Light?[] all) => from Light x in all select x switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("object M(ApiException?[] all) => from x in all select x!.Light switch { Light.Red => 1, Light.Green => 2 };")]
    [InlineData("""
        object M(Cell<Light>[] all) =>
            from c in all.Select(c => c)
            from x in new[] { c }.Select(d => d.Item)
            select x switch { Light.Red => 1, Light.Green => 2 };
        """)]
    public void There_is_no_false_alarm(string member) => BothWays(member).ForEach(code => code.ShouldBeClean());

    [Theory]
    [InlineData("int M(Line l) => l switch { Line.Row and ([] or [_, ..]) => 1, Line.Run => 2 };", "CS8509")]
    [InlineData("int M(Light l) { var tag = l.Tag; tag++; return tag switch { Light.Tags.Red => 1, Light.Tags.Green => 2 }; }", "CS8524")]
    [InlineData(
        """
        int M(Light l)
        {
            var tag = l.Tag;
            ref var alias = ref tag;
            return tag switch { Light.Tags.Red => 1, Light.Tags.Green => 2 };
        }
        """,
        "CS8524")]
    [InlineData(
        """
        int M(Variant<int, char> v)
        {
            var value = v.Value;
            Action set = () => value = "";
            return value switch { int => 1, char => 2 };
        }
        """,
        "CS8509")]
    [InlineData("int M(Knob k) => k switch { Knob.A(true) => 1, Knob.A a when a.Flip() => 2, Knob.A { On: false } => 3 };", "CS8509")]
    [InlineData("int M(Knob k, Spy s) => k switch { Knob.A(true) => 1, Knob.A when s.Calm => 2, Knob.A { On: false } => 3 };", "CS8509")]
    public void What_cannot_be_proven_keeps_the_compilers_warning(string member, string id) =>
        BothWays(member).ForEach(code => code.Ids.ShouldBe([id]));

    private static List<UserCode> BothWays(string member)
    {
        var user = $"{Usings} class C {{ {member} }}";
        return [UserCode.Compile(user, Types), new UserCode([user], Library)];
    }
}
