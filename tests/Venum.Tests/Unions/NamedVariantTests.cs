using System.Runtime.CompilerServices;
using Venum.Unions;

namespace Venum.Tests.Unions;

public partial class NamedVariantTests
{
    [Fact]
    public void The_size_is_the_biggest_case_plus_a_tag() =>
        (Unsafe.SizeOf<Small>(), Unsafe.SizeOf<Cell>(), Unsafe.SizeOf<References>()).ShouldBe((8, 24, 16));

    [Fact]
    public void Members_have_readable_names()
    {
        Cell cell = 7L;
        (cell.IsWhole, cell.AsWhole).ShouldBe((true, 7));
        cell.Match(whole: _ => "w", real: _ => "r", id: _ => "i").ShouldBe("w");
    }

    [Fact]
    public void Without_Names_a_case_is_called_after_its_type() => Small.FromChar('c').IsChar.ShouldBeTrue();

    [Fact]
    public void Both_zeros_are_equal_and_hash_alike()
    {
        ((Cell)0.0 == -0.0).ShouldBeTrue();
        ((Cell)0.0).GetHashCode().ShouldBe(((Cell)(-0.0)).GetHashCode());
    }

    [Fact]
    public void The_same_bytes_in_another_case_are_not_equal() => ((Cell)0L == 0.0).ShouldBeFalse();

    [Fact]
    public void NaN_equals_itself() => ((Cell)double.NaN == double.NaN).ShouldBeTrue();

    [Fact]
    public void A_reference_is_compared_by_its_own_equality() => ((Mixed)new string('a', 2) == "aa").ShouldBeTrue();

    [Fact]
    public void Only_a_variant_with_references_keeps_the_exception()
    {
        var cause = new FormatException();
        var cell = Cell.Try(() => throw cause, out var handed);
        (cell.Error.Reason, cell.Error.InnerException, handed).ShouldBe((InvalidReason.ConstructionThrew, null, cause));
        Mixed.Try(() => throw cause).Error.InnerException.ShouldBe(cause);
    }

    [Fact]
    public void A_variant_without_references_keeps_its_reason()
    {
        Cell cell = 1L;
        cell.Move();
        (cell.Error.Reason, cell.Index, default(Cell).Error.Reason).ShouldBe((InvalidReason.MovedFrom, -1, InvalidReason.Uninitialized));
    }

    [Fact]
    public void Structs_that_hide_references_survive_garbage_collection()
    {
        var library = UserCode.Compile("""
            public struct Wrapper(string text)
            {
                private readonly string _text = text;
                public override string ToString() => _text;
            }
            """);
        new UserCode(["""
            using Venum.Unions;
            [Variant<int, string>] readonly partial struct Inner;
            [Variant<long, Wrapper, Inner, System.Threading.CancellationToken>] readonly partial struct Outer;
            partial class Holder<T> { [Variant<int, long>] public readonly partial struct Nested; }
            public static class Program
            {
                public static object Run()
                {
                    Outer[] values = [new Wrapper(new string('w', 3)), (Inner)new string('i', 3), -1L];
                    System.GC.Collect(2, System.GCCollectionMode.Forced, blocking: true, compacting: true);
                    return string.Join(",", values) + (Holder<string>.Nested)4;
                }
            }
            """], library).ShouldBeClean().Run().ShouldBe("www,iii,-14");
    }

    [Fact]
    public void Interfaces_object_duplicates_and_many_cases_get_only_legal_members() => UserCode.Compile("""
        using Venum.Unions;
        [Variant(
            typeof(System.IComparable), typeof(object), typeof(int), typeof(int), typeof(int?),
            typeof(int[]), typeof(byte), typeof(char), typeof(long), typeof(bool),
            Names = ["Comparable", "Object", "Width", "Height", "Maybe", "Class", "State", "Invalid", "Long", "Flag"])]
        public readonly partial struct Wide;
        public static class Program
        {
            public static object Run() => $"{new Wide("s").Index} {Wide.FromHeight(2).Index} {((Wide)true).Index}";
        }
        """).ShouldBeClean().Run().ShouldBe("0 3 9");

    [Variant<int, char>]
    private readonly partial struct Small;

    [Variant<string, Shape, int[]>]
    private readonly partial struct References;
}
