using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Shop;

/// <summary>How a customer refers to an order: by its number, or by its item.</summary>
[Variant<int, string>(Names = ["Number", "Item"])]
internal readonly partial struct Search;

/// <param name="Orders">How many orders have each status.</param>
/// <param name="Bestseller">The item that was ordered most. If there is no single one, the number of items that tie.</param>
internal sealed record Report(VenumMap<Status, int> Orders, Variant<int, string> Bestseller);

internal static class ReportEndpoints
{
    public static void MapReports(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/report", ReportAsync);
        routes.MapPost("/orders/search", SearchAsync);
    }

    private static async Task<Report> ReportAsync(ShopContext db)
    {
        var orders = await db.Orders.AsNoTracking().ToListAsync();
        var byStatus = orders.CountBy(order => order.Status).ToVenumMap(count => count.Key, count => count.Value);
        var sales = orders.CountBy(order => order.Item).ToList();
        var best = sales.FindAll(item => item.Value == sales.Max(other => other.Value));
        return new Report(byStatus, best is [var only] ? only.Key : best.Count);
    }

    private static async Task<Found> SearchAsync(Search search, ShopContext db)
    {
        var orders = search.Match(
            number: id => db.Orders.Where(order => order.Id == id),
            item: name => db.Orders.Where(order => order.Item == name));
        return new Found(search, await orders.AsNoTracking().OrderBy(order => order.Id).FirstOrDefaultAsync());
    }
}

internal sealed record Found(Search Search, Optional<Order> First);
