namespace Venum.Tests.Core;

/// <summary>Constants are ordered as they are declared.</summary>
public class OrderTests
{
    private static readonly Light Red = Light.Red.Instance, Amber = Light.Amber.Instance, Green = Light.Green.Instance;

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
}
