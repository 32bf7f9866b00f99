using Venum.Collections;

namespace Venum.Tests.Core;

/// <summary>Venums and sets convert from and to plain enums by name, never by number.</summary>
public class PlainEnumTests
{
    public enum Colour
    {
        Green,
        Blue,
        Red,
    }

    public enum Maker
    {
        apple_phone,
        IPhone,
    }

    [Flags]
    public enum Lamps : sbyte
    {
        None = 0,
        Green = 1,
        Blue = 2,
        Red = -128,
        Both = Green | Red,
    }

    [Fact]
    public void A_member_gives_the_constant_of_its_name() => Light.FromEnum(Colour.Red).ShouldBe(Light.Red.Instance);

    [Fact]
    public void A_constant_gives_the_member_of_its_name() => Light.Green.Instance.ToEnum<Colour>().ShouldBe(Colour.Green);

    [Fact]
    public void An_alias_is_read_but_not_preferred() => PhoneType.FromEnum(Maker.apple_phone).ToEnum<Maker>().ShouldBe(Maker.IPhone);

    [Theory]
    [InlineData(Colour.Blue, "'Blue' of Colour")]
    [InlineData((Colour)9, "'9' of Colour")]
    public void A_member_without_a_constant_is_named(Colour colour, string message) =>
        Should.Throw<ArgumentException>(() => Light.FromEnum(colour)).Message.ShouldContain(message);

    [Fact]
    public void So_is_a_constant_without_a_member() =>
        Should.Throw<ArgumentException>(() => Light.Values[1].ToEnum<Colour>()).Message.ShouldContain("Light.Amber");

    [Theory]
    [InlineData(Lamps.None, "")]
    [InlineData(Lamps.Red, "Red")]
    [InlineData(Lamps.Both, "Red, Green")]
    public void Flags_become_a_set_and_come_back(Lamps lamps, string names)
    {
        VenumSet<Light>.FromFlags(lamps).ShouldBe(VenumSet<Light>.Parse(names));
        VenumSet<Light>.Parse(names).ToFlags<Lamps>().ShouldBe(lamps);
    }

    [Theory]
    [InlineData(Lamps.Both | Lamps.Blue, "'Blue' of Lamps")]
    [InlineData((Lamps)9, "'8' of Lamps")]
    public void A_flag_without_a_constant_is_named(Lamps lamps, string message) =>
        Should.Throw<ArgumentException>(() => VenumSet<Light>.FromFlags(lamps)).Message.ShouldContain(message);

    [Fact]
    public void An_enum_that_counts_is_no_flags()
    {
        static VenumSet<Light> From<T>(T value)
            where T : struct, Enum => VenumSet<Light>.FromFlags(value);
        Should.Throw<ArgumentException>(() => From(Colour.Red)).Message.ShouldContain("[Flags]");
    }

    [Theory]
    [InlineData("Light.FromEnum(E.Blue)", "no constant for 'E.Blue'")]
    [InlineData("Light.Amber.Instance.ToEnum<E>()", "no member for 'Light.Amber'")]
    [InlineData("VenumSet<Light>.All.ToFlags<E>()", "[Flags]")]
    public void What_is_sure_to_throw_is_a_build_error(string expression, string message) =>
        UserCode.Message(Compile(expression).Diagnostics.ShouldHaveSingleItem()).ShouldContain(message);

    [Fact]
    public void What_may_work_is_not() => Compile("(Light.FromEnum(E.Red).ToEnum<E>(), Light.FromEnum(E.Stop))").ShouldBeClean();

    [Fact]
    public void The_comparer_serves_a_dictionary()
    {
        var counts = Light.Values.ToDictionary(light => light, light => light.Ordinal, Light.Comparer);
        counts[Light.Green.Instance].ShouldBe(2);
        Light.Comparer.Equals(Light.Red.Instance, null).ShouldBeFalse();
    }

    private static UserCode Compile(string expression) => UserCode.Compile($$"""
        enum E { Red, Stop = Red, Blue }
        [Venum] partial record Light { partial record Red; partial record Amber; }
        class C { object M() => {{expression}}; }
        """);
}
