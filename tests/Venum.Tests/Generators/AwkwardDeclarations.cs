using CsCheck;

namespace Venum.Tests.Generators;

/// <summary>Declarations that are ordinary but for a few awkward parts.</summary>
/// <remarks>In a part, $T is the type's name, $S the type with its type arguments, $A its first case, and $N an awkward name.</remarks>
internal static class AwkwardDeclarations
{
    private const string Names = """
        @class @int @this @default @record @await @var @global @value @file @partial @dynamic _ @nameof @field
        Tag Tags Names Instance Match Switch MatchAsync SwitchAsync IsFirst IsSecond FromTag ValueOf Values Count Name Ordinal
        Parse TryParse Comparer FromEnum ToEnum Constants FromOrdinal FromCode TryFromCode Code Min CompareTo TryFormat
        Equals GetHashCode ToString GetType Deconstruct PrintMembers EqualityContract Clone MemberwiseClone Finalize ReferenceEquals
        OnlyNestedRecordsAreCases __Describe __JsonTag __Create __tag __0 value__ get_Tag op_Equality
        Value Index Error IsValid Is Get Create Try From Copy Apply TryGetValue AsFirst FromFirst MapFirst IUnionMembers HasValue Visit
        Subject First Second Group state task other builder result hash text provider original first T TResult TState TEnum TSelf
        System Venum Object String Task Func Type Exception Int32 Enum
        """;

    private const string Surroundings = """
        public record Plain;
        public record Needy(int Id);
        public record Lenient(int Id = 0);
        public record Guarded { private Guarded() { } protected Guarded(string text) { } }
        public abstract record Demanding { public abstract int Size { get; } }
        public record Requiring { public required int Size { get; init; } }
        public record Printing { public sealed override string ToString() => ""; }
        public abstract record Unprinted { public abstract override string ToString(); }
        public record Naming { public int $N { get; init; } }
        public abstract record Asking { public abstract int $N(); }
        public class Ordinary;
        public interface ISized { int Size { get; } }
        public interface INaming { int $N => 0; }
        internal record Hidden;
        """;

    private static readonly string[] Members =
    [
        "public int $N => 0;", "public int $N { get; init; }", "public static int $N => 0;", "private const int $N = 0;",
        "private int $N;", "public void $N() { }", "public static $S $N(int n) => default!;", "public int $N<X>(X x) => 0;",
        "public class $N;", "public enum $N { One }", "public event System.Action? $N;", "public int this[int i] => i;",
        "public required int Size { get; init; }", "public abstract int Size { get; }", "public int Size => 0;",
        "public System.Span<int> Span => default;", "public $S Again => this;", "public int Sink { set { } }",
        "[System.Obsolete(\"\", true)] public int Old => 0;", "public dynamic Any => 0;", "public unsafe int* Pointer => null;",
        "public override string ToString() => \"\";", "public sealed override string ToString() => \"\";",
        "public static string ToString(int n) => \"\";", "public string ToString<X>() => \"\";",
        "public override int GetHashCode() => 0;", "public override bool Equals(object? o) => false;",
        "public bool Equals($S other) => false;", "public bool Equals(int other) => false;",
        "public virtual int $N => 0;", "protected int $N { get; set; }", "public interface $N;",
        "[System.Obsolete(\"\", true)] public int $N { get; init; }", "public ref int Place => ref (new int[1])[0];",
        "public int Sealed { private get; set; }", "public int[] $N { get; } = [];", "int ISized.Size { get; }",
        "private bool PrintMembers(int n) => false;", "public $S? Next => null;", "public static $S operator +($S a) => a;",
        "public bool TryGetValue(out int? n) { n = 0; return true; }", "public int Match(int n) => n;", "public struct $N<X>;",
        "public static bool TryFromCode(int code, out $S found) { found = default!; return false; }",
        "public static bool operator ==($S a, $S b) => true; public static bool operator !=($S a, $S b) => false;",
        "public static bool operator true($S a) => true; public static bool operator false($S a) => false;",
        "public static bool operator !($S a) => true;", "public static $S operator |($S a, $S b) => a;",
        "public static implicit operator $S(int n) => default!;", "public static explicit operator $S(string s) => default!;",
        "public static implicit operator int($S s) => 0;",
        "public static $S Parse(string s, System.IFormatProvider? p) => default!;", "public static $S FromCode(int code) => default!;",
        "public static $S FromTag(Tags tag) => default!;", "public static $S? ValueOf(string? s, bool b) => default;",
        "public static $S FromFirst(int n) => default!;", "public bool Is<X>() => false;", "public $S Copy() => this;",
        "public bool TryGetValue(out int n) { n = 0; return true; }",
        "public R Match<R>(System.Func<$A, R> a, System.Func<Second, R> b) => default!;",
        "public void Switch(System.Action<$A> a, System.Action<Second> b) { }",
    ];

    private static readonly string[] Constructors =
    [
        "private $C() { }", "public $C() { }", "private $C(int n) { }", "public $C(int n) { }", "internal $C(string s = \"\") { }",
        "protected $C(params int[] n) { }", "static $C() { }", "private $C(int n = 0) { } private $C(string s = \"\") { }",
        "[System.Obsolete(\"\", true)] public $C() { }", "public $C(out int n) { n = 0; }",
    ];

    private static readonly string[] Parameters =
    [
        "()", "(int $N)", "(int $N = 0)", "(string $C)", "(int Id)", "($S $N)", "($C Value)", "(int[] $N, int Other)", "(params int[] $N)",
        "(in int $N)", "(Hidden $N)", "($A? $N = null)", "((int $N, int B) Pair)", "(object $N)", "(dynamic $N)",
        "(int $N, int Second)", "(Tags $N)", "(System.Collections.Generic.List<$S> $N)", "(ref readonly int $N)", "(decimal $N = 1.5m)",
    ];

    private static readonly string[] Bases =
    [
        "Plain", "Needy", "Needy(1)", "Lenient", "Guarded", "Demanding", "Requiring", "Printing", "Unprinted", "Naming", "Asking",
        "Ordinary", "ISized", "INaming", "Hidden", "object", "System.IEquatable<$S>", "System.IComparable<$S>",
    ];

    private static readonly Gen<string> Name = Gen.OneOfConst(Names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public static Gen<string> All { get; } =
        from body in Gen.OneOf(Venums(), Unions(Case("$A")), Unions(Group()), Variants())
        from container in Rarely("$B", "public partial class $N { $B }", "public partial class Outer<$N> { $B }")
        from generic in Rarely("", "<T>", "<$N>")
        from type in Rarely("Subject", "$N")
        from first in Rarely("First", "$N", "$N", "$T")
        from name in Name
        select $"{container.Replace("$B", body)}\n{TypesUsedBy(body)}"
            .Replace("$S", "$T" + generic).Replace("$A", first).Replace("$T", type).Replace("$N", name);

    // A fault in a type that is not even used would hide the others.
    private static string TypesUsedBy(string body) =>
        string.Join('\n', Surroundings.Split('\n').Where(line => body.Contains(line.Split(' ', ';', '(').Skip(1).First(IsTypeName))));

    private static bool IsTypeName(string word) => char.IsUpper(word[0]);

    private static Gen<string> Rarely(string usual, params string[] odd) => Gen.Frequency((7, Gen.Const(usual)), (1, Gen.OneOfConst(odd)));

    private static Gen<string> Body(string owner) =>
        from member in Gen.Frequency((2, Gen.Const("")), (1, Gen.OneOfConst(Members)))
        from constructor in Rarely("", Constructors)
        select $"{member} {constructor}".Replace("$C", owner);

    private static Gen<string> Header(string name, string[] bases) =>
        from parameters in Rarely("", Parameters)
        from parent in Rarely("", [.. bases.Select(type => " : " + type)])
        select (parameters.Length == 0 && parent.EndsWith(')') ? "()" : parameters.Replace("$C", name)) + parent;

    private static Gen<string> Case(string name, string parent = "$S") =>
        from modifier in Rarely("", "public", "internal", "sealed", "public sealed", "new", "protected", "unsafe")
        from header in Header(name, [parent, parent, parent + "(1)", "Second", "ISized", "INaming", "Plain"])
        from body in Body(name)
        select $"{modifier} partial record {name}{header} {{ {body} }}";

    private static Gen<string> Group() =>
        from name in Rarely("Group", "$N")
        from header in Header(name, ["$S", "$S(1)", "ISized", "INaming"])
        from body in Body(name)
        from member in Case("$A", name)
        select $"[DiscriminatedUnion] partial record {name}{header} {{ {body}\n{member} }}";

    private static Gen<string> Unions(Gen<string> first) =>
        from options in Gen.OneOfConst("", "", "StructuralEquality = true", "ImplicitConversions = true", "Tagging = Tagging.External")
        from header in Header("$T", Bases)
        from body in Body("$T")
        from member in first
        from second in Gen.OneOfConst("", "(int Number)", "(int[] Numbers)")
        select $"[DiscriminatedUnion({options})] public partial record $S{header} {{ {body}\n{member}\npartial record Second{second}; }}";

    private static Gen<string> Venums() =>
        from options in Gen.OneOfConst("", "", "AllowNull = true", "Retention = Retention.Class", "PrivateConstructors = false")
        from data in Gen.OneOfConst("", "", "", "int $N", "[VenumKey] int Code", "[VenumKey] int $N")
        from header in data == "" ? Header("$T", ["Venum<$S>", "Plain", "ISized", "INaming"]) : Gen.Const($"({data})")
        from body in Body("$T")
        from member in data == "" ? Case("$A") : Body("$A").Select(own => $"partial record $A() : $S(1) {{ {own} }}")
        let second = data == "" ? "" : "() : $S(2)"
        select $"[Venum({options})] public partial record $S{header} {{ {body}\n{member}\npartial record Second{second}; }}";

    private static Gen<string> Variants() =>
        from other in Rarely("string", "int", "object", "int?", "Plain", "Hidden", "ISized", "int[]", "(int, string)", "System.Exception")
        from modifier in Gen.OneOfConst("readonly", "")
        from parent in Rarely("", " : ISized", " : INaming", " : System.IEquatable<$S>")
        from body in Body("$T")
        from second in Rarely("Second", "first", "FirstAsync")
        select $"[Venum.Unions.Variant<int, {other}>(Names = [\"$A\", \"{second}\"])]\n"
            + $"public {modifier} partial struct $S{parent} {{ {body} }}";
}
