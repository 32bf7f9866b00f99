using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Web;
using CsCheck;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Core;

public partial class StructuralEqualityTests
{
    private static readonly Dictionary<string, Func<int, object>> Holders = new()
    {
        ["array"] = n => new[] { 1, n },
        ["bytes"] = n => new[] { (byte)n },
        ["grid"] = n => new[,] { { 1 }, { n } },
        ["nested"] = n => new List<int[]> { new[] { n }, null },
        ["immutable"] = n => ImmutableArray.Create(n),
        ["queue"] = n => ImmutableQueue.Create(n),
        ["set of lists"] = n => new HashSet<List<int>> { new() { n }, new() { 1 } },
        ["dictionary"] = n => new Dictionary<string, int[]> { ["a"] = [n] },
        ["tuple"] = n => (1, new[] { n }),
        ["optional"] = n => Optional.Some(new[] { n }),
        ["result"] = n => Result<int[], string>.Ok([n]),
        ["variant"] = n => new Variant<int, int[]>(new[] { n }),
        ["map"] = n => new VenumMap<Light, int[]> { [Light.Red.Instance] = [n] },
        ["immutable map"] = n => ImmutableVenumMap<Light, int[]>.Empty.With(Light.Red.Instance, [n]),
        ["own list"] = n => new Page { n },
        ["union"] = n => Box<int[]>.Full([n]),
    };

    public static TheoryData<string> Kinds => [.. Holders.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Twins_are_equal_and_hash_alike(string kind) => ShouldBeEqual(Holders[kind](1), Holders[kind](1));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Other_content_is_not(string kind) => ShouldDiffer(Holders[kind](1), Holders[kind](2));

    [Fact]
    public void A_collection_that_gives_only_its_keys_is_not_compared_by_them() =>
        ShouldDiffer(HttpUtility.ParseQueryString("user=a"), HttpUtility.ParseQueryString("user=b"));

    [Fact]
    public void Nor_is_one_that_has_more_than_items() => ShouldDiffer(new CountedPage { Total = 1 }, new CountedPage { Total = 2 });

    [Fact]
    public void Sets_and_dictionaries_ignore_order_and_lists_do_not() => Gen.Int[0, 9].Array[0, 6].Holds(numbers =>
    {
        var reversed = Enumerable.Reverse(numbers).ToList();
        ShouldBeEqual(numbers.ToHashSet(), reversed.ToImmutableSortedSet());
        ShouldBeEqual(numbers.Distinct().ToDictionary(n => n), reversed.Distinct().ToFrozenDictionary(n => n));
        (Box<object>.Full(numbers) == Box<object>.Full(reversed)).ShouldBe(numbers.SequenceEqual(reversed));
    });

    [Fact]
    public void A_set_is_no_list() => ShouldDiffer(new HashSet<int> { 1 }, new List<int> { 1 });

    [Fact]
    public void The_sides_of_an_array_count() => ShouldDiffer(new int[1, 2], new int[2, 1]);

    [Fact]
    public void A_value_is_not_the_error_that_looks_like_it() =>
        ShouldDiffer(Result<int[], int[]>.Ok([1]), Result<int[], int[]>.Error([1]));

    [Fact]
    public void Invalid_variants_are_equal() => ShouldBeEqual(default(Variant<int[]>), default(Variant<int[]>));

    [Fact]
    public void A_default_ImmutableArray_is_like_null()
    {
        ShouldBeEqual(default(ImmutableArray<int>), default(ImmutableArray<int>));
        ShouldDiffer(default(ImmutableArray<int>), ImmutableArray<int>.Empty);
        Box<ImmutableArray<int>>.Full(default).ToString().ShouldBe("Full { Value =  }");
    }

    [Fact]
    public void A_lazy_sequence_is_not_enumerated()
    {
        var endless = Enumerable.Range(0, int.MaxValue).Select<int, int>(_ => throw new InvalidOperationException());
        ShouldBeEqual(endless, endless);
    }

    [Theory]
    [InlineData("nested", "[[1], ]")]
    [InlineData("dictionary", "{a: [1]}")]
    [InlineData("tuple", "(1, [1])")]
    [InlineData("optional", "Some([1])")]
    [InlineData("result", "Ok([1])")]
    public void Content_is_printed(string kind, string text) =>
        Box<object>.Full(Holders[kind](1)).ToString().ShouldBe($"Full {{ Value = {text} }}");

    [Theory]
    [InlineData(1, 1, 1, true)]
    [InlineData(2, 1, 1, false)]
    [InlineData(1, 2, 1, false)]
    [InlineData(1, 1, 2, false)]
    public void Shared_inherited_and_private_data_all_count(int shared, int grouped, int hidden, bool expected) =>
        (new Doc.Part.Page([shared], [grouped], hidden) == new Doc.Part.Page([1], [1], 1)).ShouldBe(expected);

    [Fact]
    public void Each_is_printed_once() => new Doc.Part.Page([1], [2], 3).ToString().ShouldBe("Page { Marks = [1], Lines = [2] }");

    [Fact]
    public void A_case_keeps_equality_of_its_own() => new Doc.Note([1], [2]).ShouldBe(new Doc.Note([3], [4]));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_union_that_is_100_000_deep_throws_at_worst(bool isStructural)
    {
        object Deep() => isStructural
            ? Enumerable.Range(0, 100_000).Aggregate(Box<object>.Empty(), (inner, _) => Box<object>.Full(new[] { inner }))
            : Enumerable.Range(0, 100_000).Aggregate(Chain<int>.End(), (tail, head) => Chain<int>.Link(head, tail));
        var (left, right) = (Deep(), Deep());
        Func<object>[] uses = [() => left.Equals(right), () => left.GetHashCode(), left.ToString];
        List<Exception> errors = [];
        var thread = new Thread(() => errors.AddRange(uses.Select(Record.Exception)), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        errors.Select(error => error?.GetType()).ShouldBe(uses.Select(_ => typeof(InsufficientExecutionStackException)));
    }

    private static void ShouldBeEqual(object left, object right)
    {
        (Box<object>.Full(left) == Box<object>.Full(right)).ShouldBeTrue();
        Box<object>.Full(left).GetHashCode().ShouldBe(Box<object>.Full(right).GetHashCode());
    }

    private static void ShouldDiffer(object left, object right)
    {
        (Box<object>.Full(left) == Box<object>.Full(right)).ShouldBeFalse();
        (Box<object>.Full(right) == Box<object>.Full(left)).ShouldBeFalse();
    }

    [DiscriminatedUnion(StructuralEquality = true)]
    public partial record Box<T>
    {
        partial record Full(T Value);
        partial record Empty;
    }

    [DiscriminatedUnion(StructuralEquality = true)]
    public partial record Doc(int[] Marks)
    {
        partial record Note(int[] Marks, int[] Words) : Doc(Marks)
        {
            public bool Equals(Note other) => other is not null;

            public override int GetHashCode() => 0;
        }

        [DiscriminatedUnion]
        partial record Part(int[] Marks, List<int> Lines) : Doc(Marks)
        {
            partial record Page : Part
            {
                private readonly int[] _hidden;

                public Page(int[] marks, List<int> lines, int hidden)
                    : base(marks, lines) => _hidden = [hidden];
            }
        }
    }

    private class Page : List<int>;

    private sealed class CountedPage : Page
    {
        public int Total { get; init; }
    }
}
