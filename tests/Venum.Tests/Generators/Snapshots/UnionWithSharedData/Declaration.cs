public static partial class Orders
{
    [DiscriminatedUnion]
    public partial record Event(int OrderId)
    {
        partial record Placed(int OrderId, string Item) : Event(OrderId);
    }
}
