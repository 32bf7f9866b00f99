using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Venum;
using Venum.Collections;
using Venum.Unions;

namespace Shop;

[Venum]
internal partial record Status(bool IsOpen)
{
    partial record Placed() : Status(IsOpen: true);
    partial record Packed() : Status(IsOpen: true);
    partial record Shipped() : Status(IsOpen: true);
    partial record Delivered() : Status(IsOpen: false);
    partial record Cancelled() : Status(IsOpen: false);
}

[Venum]
internal partial record Extra
{
    partial record GiftWrap;
    partial record Express;
}

[DiscriminatedUnion]
internal partial record Payment
{
    partial record Card(string LastDigits);
    partial record Transfer([StringLength(35)] string Reference);
    partial record Cash;
}

/// <summary>Why an order is not taken.</summary>
[DiscriminatedUnion]
internal partial record Refusal
{
    partial record NoItem;
    partial record BadCard(string LastDigits);
    partial record TransferTooSlow;
}

internal sealed record NewOrder(string Item, Payment Payment)
{
    public VenumSet<Extra> Extras { get; init; }

    [StringLength(200)]
    public Optional<string> Note { get; init; }
}

internal sealed class Order
{
    public int Id { get; init; }

    public required string Item { get; init; }

    public required Payment Payment { get; init; }

    public VenumSet<Extra> Extras { get; init; }

    public Optional<string> Note { get; init; }

    public Status Status { get; set; } = Status.Placed.Instance;
}

internal sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public DbSet<Order> Orders => Set<Order>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Order>().HasQueryFilter(order => order.Status != Status.Cancelled.Instance);
}
