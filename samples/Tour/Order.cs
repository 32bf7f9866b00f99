using Venum;

namespace Tour;

/// <summary>An order's life cycle: each state holds just the data that exists by then.</summary>
[DiscriminatedUnion]
internal partial record Order
{
    partial record Draft;
    partial record Paid(decimal Amount);
    partial record Shipped(decimal Amount, string Parcel);
    partial record Cancelled(decimal Refund);

    public static void Show(TextWriter output)
    {
        output.WriteLine("An order's life cycle");
        for (var order = Draft(); order is not null; order = order.Next())
        {
            output.WriteLine($"  {order}; cancelling gives {order.Cancel()}");
        }
    }

    private Order? Next() => this switch
    {
        Draft => Paid(25),
        Paid(var amount) => Shipped(amount, "PX-1"),
        Shipped or Cancelled => null,
    };

    private Order Cancel() => this switch
    {
        Draft => Cancelled(Refund: 0),
        Paid(var amount) => Cancelled(amount),
        Shipped or Cancelled => this,
    };
}
