using System.ComponentModel;
using System.Text;

namespace Venum.Tests.Core;

public partial class VenumTests
{
    private static readonly Light Red = Light.Red.Instance, Amber = Light.Amber.Instance, Green = Light.Green.Instance;

    [Fact]
    public void Values_are_the_constants_in_order()
    {
        Light.Values.ShouldBe([Red, Amber, Green]);
        Light.Count.ShouldBe(3);
    }

    [Fact]
    public void A_constant_has_a_name_an_ordinal_and_a_tag() =>
        (Amber.Name, Amber.Ordinal, Amber.ToString(), Amber.Tag).ShouldBe(("Amber", 1, "Amber", Light.Tags.Amber));

    [Fact]
    public void A_tag_finds_its_constant() => Light.FromTag(Light.Tags.Green).ShouldBeSameAs(Green);

    [Fact]
    public void An_ordinal_finds_its_constant() => Light.FromOrdinal(0).ShouldBeSameAs(Red);

    [Fact]
    public void Names_holds_each_name() => Delivery.Names.InTransit.ShouldBe("in_transit");

    [Fact]
    public void Constants_carry_data_and_behaviour() =>
        PhoneType.Values.Select(phone => (phone.Price, phone.IsPremium)).ShouldBe([(400, false), (10000, true), (50, false)]);

    [Fact]
    public void Match_calls_the_handler_of_the_constant() => Amber.Match(red: _ => 1, amber: _ => 2, green: _ => 3).ShouldBe(2);

    [Fact]
    public void An_unknown_ordinal_is_an_error_that_gives_the_range() =>
        Should.Throw<ArgumentOutOfRangeException>(() => Light.FromOrdinal(3))
            .Message.ShouldStartWith("Light has no constant with the ordinal 3. Accepted ordinals: 0 to 2.");

    [Fact]
    public void AllowNull_makes_an_unknown_name_null()
    {
        Answer.ValueOf("Maybe").ShouldBeNull();
        Answer.ValueOf("Yes").ShouldBeSameAs(Answer.Yes.Instance);
    }

    [Fact]
    public void Traits_tell_the_options()
    {
        (Answer.Traits.AllowNull, Light.Traits.AllowNull).ShouldBe((true, false));
        (Planet.Traits.Retention, Light.Traits.Retention).ShouldBe((Retention.Class, Retention.Runtime));
    }

    [Fact]
    public void Retention_Class_exposes_arguments_as_constants()
    {
        const double Distance = Planet.Mars.Constants.Distance;
        (Distance, Planet.Mars.Instance.Distance).ShouldBe((1.52, 1.52));
        (Planet.Mars.Constants.Day, Planet.Earth.Constants.Note).ShouldBe((DayOfWeek.Tuesday, null));
    }

    [Fact]
    public void Public_constructors_give_objects_that_equal_the_instance()
    {
        var made = new Open.Tagged();
        made.ShouldNotBeSameAs(Open.Tagged.Instance);
        (made == Open.Tagged.Instance, made == Open.Plain.Instance).ShouldBe((true, false));
        made.GetHashCode().ShouldBe(Open.Tagged.Instance.GetHashCode());
    }

    [Fact]
    public void ToString_can_be_overridden_without_changing_the_name()
    {
        Open.Values.Select(constant => (constant.Name, $"{constant}")).ShouldBe([("Plain", "Plain"), ("Tagged", "#tag")]);
        TypeDescriptor.GetConverter(typeof(Open)).ConvertToInvariantString(Open.Tagged.Instance).ShouldBe("Tagged");
    }

    [Fact]
    public void Arguments_may_use_constants()
    {
        Step.Last.Instance.Next.ShouldBeNull();
        Step.First.Instance.Next.ShouldBeSameAs(Step.Last.Instance);
    }

    [Fact]
    public void Static_fields_may_use_constants() => Step.Everything.ShouldBe(Step.Values);

    [Fact]
    public void Look_ups_allocate_nothing()
    {
        var utf8 = Encoding.UTF8.GetBytes(" nokia ");
        var found = 0;
        static int One(bool isFound) => isFound ? 1 : 0;
        int LookUp() => One(PhoneType.TryValueOf("Nokia", out _))
            + One(PhoneType.TryParse(" IPHONE", out _))
            + One(PhoneType.TryParse(utf8, out _))
            + One(PhoneType.TryParse("Sony", out _))
            + One(PhoneType.TryFromOrdinal(9, out _))
            + One(PhoneType.TryFromVendor("HMD", out _))
            + One(PhoneType.TryFromCode(51, out _))
            + PhoneType.Values.Length;

        Allocations.Of(() => found = LookUp()).ShouldBe(0);
        found.ShouldBe(8);
    }

    [Venum(Retention = Retention.Class)]
    public partial record Planet(double Distance, DayOfWeek Day, string Note = null)
    {
        partial record Earth() : Planet(1, DayOfWeek.Sunday);
        partial record Mars() : Planet(Day: DayOfWeek.Tuesday, Distance: 1.52, Note: "red");
    }

    [Venum(PrivateConstructors = false)]
    public partial record Open
    {
        partial record Plain;

        partial record Tagged
        {
            public List<int> Marks { get; } = [];

            public override string ToString() => "#tag";
        }
    }

    [Venum]
    public partial record Step(Step Next, int Cost = 1)
    {
        public static readonly Step[] Everything = [.. Values];

        partial record First() : Step(Next: Last.Instance);
        partial record Last() : Step(Next: null);
    }
}
