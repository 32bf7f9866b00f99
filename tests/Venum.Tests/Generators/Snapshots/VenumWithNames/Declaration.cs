[Venum(AllowNull = true)]
internal partial record Delivery
{
    [VenumName("in_transit", Aliases = ["transit"])]
    partial record InTransit;

    [VenumFallback]
    partial record Unknown;
}
