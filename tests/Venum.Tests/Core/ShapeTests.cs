using Venum.Collections;
using Venum.Shapes;
using Venum.Unions;

namespace Venum.Tests.Core;

public class ShapeTests
{
    [Theory]
    [InlineData(typeof(Light), typeof(VenumShape), typeof(Light))]
    [InlineData(typeof(Light.Red), typeof(VenumShape), typeof(Light))]
    [InlineData(typeof(Animal.Pet.Cat), typeof(UnionShape), typeof(Animal.Pet))]
    [InlineData(typeof(Chain<int>), typeof(UnionShape), typeof(Chain<int>))]
    [InlineData(typeof(Cell), typeof(VariantShape), typeof(Cell))]
    [InlineData(typeof(Result<int, string>), typeof(VariantShape), typeof(Result<int, string>))]
    [InlineData(typeof(Optional<int>), typeof(OptionalShape), typeof(Optional<int>))]
    [InlineData(typeof(VenumSet<Light>), typeof(SetShape), typeof(VenumSet<Light>))]
    [InlineData(typeof(VenumMap<Light, int>), typeof(MapShape), typeof(VenumMap<Light, int>))]
    public void Each_kind_has_its_shape(Type type, Type kind, Type described)
    {
        TypeShape.Of(type).ShouldBeAssignableTo(kind);
        TypeShape.Of(type).Type.ShouldBe(described);
    }

    [Theory]
    [InlineData(typeof(string))]
    [InlineData(typeof(Chain<>))]
    [InlineData(typeof(Cell?))]
    [InlineData(typeof(Light[]))]
    public void Other_types_have_none(Type type) => TypeShape.Of(type).ShouldBeNull();

    [Theory]
    [InlineData("in_transit", "in_transit")]
    [InlineData("TRANSIT", "in_transit")]
    [InlineData("lost", "Unknown")]
    public void A_name_is_found_by_alias_or_as_the_fallback(string name, string found) =>
        Of<Delivery, VenumShape>().Find(name).Name.ShouldBe(found);

    [Theory]
    [InlineData("transit", false)]
    [InlineData(" unknown ", false)]
    [InlineData("lost", true)]
    public void Find_tells_whether_it_fell_back(string name, bool expected)
    {
        Of<Delivery, VenumShape>().Find(name, out var fellBack).ShouldNotBeNull();
        fellBack.ShouldBe(expected);
    }

    [Theory]
    [InlineData("transit", "in_transit")]
    [InlineData("TRANSIT", null)]
    [InlineData("lost", null)]
    public void An_exact_search_takes_an_alias_but_no_other_letter_case_and_no_fallback(string name, string? found) =>
        (Of<Delivery, VenumShape>().FindExact(name)?.Name).ShouldBe(found);

    [Fact]
    public void The_spellings_are_the_name_and_then_the_aliases() =>
        Of<Delivery, VenumShape>().Find("transit").Spellings.ShouldBe(["in_transit", "transit"]);

    [Theory]
    [InlineData("2", "Ping", false)]
    [InlineData("9", "Other", true)]
    [InlineData("99999999999", "Other", true)]
    [InlineData("02", "Other", true)]
    [InlineData("1", null, false)]
    public void The_fallback_of_a_group_stands_for_any_number_but_that_of_a_case_outside(string tag, string? found, bool expected)
    {
        var member = Of<Frame.Control, UnionShape>().FindTag(tag, out var fellBack);
        (member?.Name, fellBack).ShouldBe((found, expected));
    }

    [Fact]
    public void The_tag_of_a_numbered_case_is_its_digits()
    {
        var shape = Of<Frame, UnionShape>();
        (shape.HasNumbers, shape.TagOf(shape.Cases[0])).ShouldBe((true, "1"));
    }

    [Fact]
    public void A_case_of_another_shape_has_no_tag_here() =>
        Should.Throw<ArgumentException>(() => Of<Light, VenumShape>().TagOf(Of<Frame, UnionShape>().Cases[0]));

    [Fact]
    public void An_unknown_name_is_explained() =>
        Of<Light, VenumShape>().ExplainUnknown("Blue").ShouldEndWith("Accepted names: 'Red', 'Amber', 'Green'.");

    [Fact]
    public void A_union_lists_the_cases_of_nested_unions() =>
        Of<Animal, UnionShape>().Cases.Select(member => member.Name).ShouldBe(["Fish", "Cat", "Dog"]);

    [Fact]
    public void A_variant_is_taken_apart_and_built()
    {
        var shape = Of<Variant<int, int>, VariantShape>();
        var second = Variant<int, int>.FromT1(5);
        shape.Create(shape.CaseOf(second).Index, shape.GetValue(second)).ShouldBe(second);
    }

    [Fact]
    public void An_invalid_variant_has_no_case() =>
        Should.Throw<InvalidVariantException>(() => Of<Cell, VariantShape>().CaseOf(default(Cell)));

    [Fact]
    public void A_value_of_another_type_is_refused() => Should.Throw<ArgumentException>(() => Of<Cell, VariantShape>().Create(0, 5));

    [Fact]
    public void A_position_without_a_case_is_refused() => Should.Throw<ArgumentException>(() => Of<Cell, VariantShape>().Create(3, 5L));

    [Fact]
    public void Null_stands_for_none() => Of<Optional<int>, OptionalShape>().Create(null).ShouldBe(Optional<int>.None);

    [Fact]
    public void A_set_is_built_from_its_items() =>
        Of<VenumSet<Light>, SetShape>().Create(Light.Values).Equals(VenumSet<Light>.All).ShouldBeTrue();

    [Fact]
    public void A_map_keeps_its_null_key()
    {
        var shape = Of<VenumMap<Answer, int>, MapShape>();
        shape.GetEntries(shape.Create([new(null, 1), new(Answer.No.Instance, 2)])).ShouldBe([new(Answer.No.Instance, 2), new(null, 1)]);
    }

    private static TShape Of<T, TShape>()
        where TShape : TypeShape => (TShape)TypeShape.Of(typeof(T));
}

[DiscriminatedUnion]
internal partial record Frame
{
    [VenumTag(1)]
    partial record Data(string Text);

    [DiscriminatedUnion]
    partial record Control
    {
        [VenumTag(2)]
        partial record Ping;

        [VenumFallback]
        partial record Other(UnknownCase Original);
    }
}
