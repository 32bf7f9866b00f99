namespace Venum.Tests.Core;

/// <summary>Finding a constant by a property that has [VenumKey].</summary>
public partial class KeyTests
{
    [Fact]
    public void Keys_find_constants()
    {
        PhoneType.FromVendor("Apple").ShouldBeSameAs(PhoneType.IPhone.Instance);
        PhoneType.FromCode(51).ShouldBeSameAs(PhoneType.Nokia.Instance);
    }

    [Theory]
    [InlineData("apple")]
    [InlineData(null)]
    public void Only_the_exact_key_does(string? vendor) => PhoneType.TryFromVendor(vendor, out _).ShouldBeFalse();

    [Fact]
    public void An_unknown_key_is_an_error_that_lists_the_keys() =>
        Should.Throw<ArgumentException>(() => PhoneType.FromCode(7))
            .Message.ShouldStartWith("No PhoneType has the Code '7'. Accepted values: '401', '10001', '51'.");

    [Fact]
    public void A_key_that_two_constants_share_is_an_error_that_names_both() =>
        Should.Throw<InvalidOperationException>(() => Clash.FromLength(1))
            .Message.ShouldContain("A and B of Clash both have the Length '1'");

    [Venum]
    public partial record Clash
    {
        [VenumKey]
        public int Length => Name.Length;

        partial record A;
        partial record B;
    }
}
