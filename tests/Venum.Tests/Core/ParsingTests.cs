using System.Globalization;

namespace Venum.Tests.Core;

/// <summary>From text to a constant, and what is said when there is none.</summary>
public partial class ParsingTests
{
    private static readonly Light Red = Light.Red.Instance, Amber = Light.Amber.Instance, Green = Light.Green.Instance;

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
    public void TryParse_refuses_what_is_no_name(string? text) => Light.TryParse(text, out _).ShouldBeFalse();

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
    public void ValueOf_refuses_null() => Should.Throw<ArgumentNullException>(() => Light.ValueOf(null));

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

    [Venum]
    public partial record Unit
    {
        [VenumName("Mb")]
        partial record Megabit;

        [VenumName("MB")]
        partial record Megabyte;
    }
}
