using System.ComponentModel;
using System.Globalization;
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
    public void Keys_find_constants()
    {
        PhoneType.FromVendor("Apple").ShouldBeSameAs(PhoneType.IPhone.Instance);
        PhoneType.FromCode(51).ShouldBeSameAs(PhoneType.Nokia.Instance);
    }

    [Theory]
    [InlineData("apple")]
    [InlineData(null)]
    public void Only_the_exact_key_does(string vendor) => PhoneType.TryFromVendor(vendor, out _).ShouldBeFalse();

    [Fact]
    public void An_unknown_key_is_an_error_that_lists_the_keys() =>
        Should.Throw<ArgumentException>(() => PhoneType.FromCode(7))
            .Message.ShouldStartWith("No PhoneType has the Code '7'. Accepted values: '401', '10001', '51'.");

    [Fact]
    public void A_key_that_two_constants_share_is_an_error_that_names_both() =>
        Should.Throw<InvalidOperationException>(() => Clash.FromLength(1))
            .Message.ShouldContain("A and B of Clash both have the Length '1'");

    [Fact]
    public void Order_follows_the_declaration()
    {
        (Red < Amber, Amber <= Light.Amber.Instance, Green > Amber, Red >= Amber, null < Red).ShouldBe((true, true, true, false, true));
        new[] { Green, null, Red, Amber }.Order().ShouldBe([null, Red, Amber, Green]);
    }

    [Fact]
    public void Min_and_Max_follow_the_order() => (Light.Min(Green, Amber), Light.Max(Green, Amber)).ShouldBe((Amber, Green));

    [Fact]
    public void Clamp_gives_the_nearest_bound() =>
        (Light.Clamp(Green, Red, Amber), Light.Clamp(Red, Amber, Green)).ShouldBe((Amber, Amber));

    [Fact]
    public void Clamp_refuses_reversed_bounds() => Should.Throw<ArgumentException>(() => Light.Clamp(Amber, Green, Red));

    [Fact]
    public void Distance_has_a_sign() => Light.Distance(Green, Red).ShouldBe(-2);

    [Fact]
    public void ValueOf_reads_an_alias() => Delivery.ValueOf("transit").ShouldBeSameAs(Delivery.InTransit.Instance);

    [Fact]
    public void ValueOf_minds_letter_case_unless_told_not_to()
    {
        Light.TryValueOf("red", out _).ShouldBeFalse();
        Light.ValueOf("red", ignoreCase: true).ShouldBeSameAs(Red);
    }

    [Fact]
    public void Every_form_of_Parse_forgives_spaces_and_letter_case()
    {
        Light.Parse(" gREEN\t").ShouldBeSameAs(Green);
        Light.Parse("\u00a0amber "u8).ShouldBeSameAs(Amber);
        Light.Parse("red".AsSpan()).ShouldBeSameAs(Red);
        Light.Parse("RED", CultureInfo.InvariantCulture).ShouldBeSameAs(Red);
    }

    [Theory]
    [InlineData("1")]
    [InlineData(null)]
    public void TryParse_refuses_what_is_no_name(string text) => Light.TryParse(text, out _).ShouldBeFalse();

    [Fact]
    public void TryParse_refuses_broken_UTF8() => Light.TryParse([0xFF, 0x52], out _).ShouldBeFalse();

    [Fact]
    public void TryParse_does_not_give_the_fallback() =>
        Delivery.TryParse("lost", out _).ShouldBeFalse("the fallback is for stored data only");

    [Fact]
    public void Letter_case_is_independent_of_culture()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        try
        {
            PhoneType.Parse("iphone").ShouldBeSameAs(PhoneType.IPhone.Instance);
            PhoneType.TryParse("\u0131phone", out _).ShouldBeFalse();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void The_exact_letter_case_decides_between_two_names() => Unit.Parse(" MB ").ShouldBeSameAs(Unit.Megabyte.Instance);

    [Fact]
    public void Any_other_letter_case_is_ambiguous()
    {
        Should.Throw<FormatException>(() => Unit.Parse("mb"))
            .Message.ShouldBe("'mb' is ambiguous in Unit. Use the exact letter case of one of 'Mb', 'MB'.");
        Should.Throw<ArgumentException>(() => Unit.ValueOf("mb", ignoreCase: true)).Message.ShouldContain("ambiguous");
    }

    [Fact]
    public void An_error_names_the_type_the_input_and_the_remedy() =>
        Should.Throw<ArgumentException>(() => Light.ValueOf("Gren")).Message
            .ShouldStartWith("'Gren' is not a name in Light. Did you mean 'Green'? Accepted names: 'Red', 'Amber', 'Green'.");

    [Fact]
    public void An_error_escapes_and_shortens_the_input()
    {
        var message = Should.Throw<FormatException>(() => Light.Parse("a\n\u001b" + new string('x', 100_000))).Message;
        message.ShouldStartWith(@"'a\n\u001Bxxx");
        message.Length.ShouldBeLessThan(200);
    }

    [Fact]
    public void An_unknown_ordinal_is_an_error_that_gives_the_range() =>
        Should.Throw<ArgumentOutOfRangeException>(() => Light.FromOrdinal(3))
            .Message.ShouldStartWith("Light has no constant with the ordinal 3. Accepted ordinals: 0 to 2.");

    [Fact]
    public void ValueOf_refuses_null() => Should.Throw<ArgumentNullException>(() => Light.ValueOf(null));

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
    public void Generic_text_interfaces_work()
    {
        static T RoundTrip<T>(T value)
            where T : ISpanParsable<T>, IUtf8SpanParsable<T>, ISpanFormattable, IUtf8SpanFormattable
        {
            Span<byte> utf8 = stackalloc byte[64];
            value.TryFormat(utf8[..1], out _, default, null).ShouldBeFalse();
            value.TryFormat(utf8, out var length, default, null).ShouldBeTrue();
            T.TryParse("?", null, out _).ShouldBeFalse();
            return T.Parse(T.Parse(utf8[..length], null).ToString(null, null), null);
        }

        RoundTrip(Delivery.Done.Instance).ShouldBeSameAs(Delivery.Done.Instance);
        RoundTrip(Venum.Collections.VenumSet<Delivery>.All).ShouldBe(Venum.Collections.VenumSet<Delivery>.All);
    }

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

    [Venum]
    public partial record Unit
    {
        [VenumName("Mb")]
        partial record Megabit;

        [VenumName("MB")]
        partial record Megabyte;
    }

    [Venum]
    public partial record Clash
    {
        [VenumKey]
        public int Length => Name.Length;

        partial record A;
        partial record B;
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
