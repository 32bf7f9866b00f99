using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;

namespace Shop;

internal static class OrderEndpoints
{
    public static void MapOrders(this IEndpointRouteBuilder routes)
    {
        routes.MapPost("/orders", PlaceAsync);
        routes.MapGet("/orders", ListAsync);
        routes.MapPut("/orders/{id:int}/status/{status}", SetStatusAsync);
    }

    private static async Task<Created<Order>> PlaceAsync(NewOrder request, ShopContext db)
    {
        var order = new Order { Item = request.Item, Payment = request.Payment, Extras = request.Extras, Note = request.Note };
        db.Add(order);
        await db.SaveChangesAsync();
        return TypedResults.Created((string?)null, order);
    }

    /// <summary>Lists orders along their life cycle, except cancelled ones. Every filter, and the order, runs in SQL.</summary>
    private static Task<List<Order>> ListAsync(ShopContext db, VenumSet<Status>? status, Status? from, bool? open, bool? byCard, string? card)
    {
        var orders = db.Orders.AsNoTracking();
        orders = status is { } wanted ? orders.Where(order => wanted.Contains(order.Status)) : orders;
        orders = from is null ? orders : orders.Where(order => order.Status >= from);
        orders = open is null ? orders : orders.Where(order => order.Status.IsOpen == open);
        orders = byCard is null ? orders : orders.Where(order => order.Payment is Payment.Card == byCard);
        orders = card is null ? orders : orders.Where(order => order.Payment is Payment.Card && ((Payment.Card)order.Payment).LastDigits == card);
        return orders.OrderBy(order => order.Status).ThenBy(order => order.Id).ToListAsync();
    }

    private static async Task<Results<Ok<Order>, NotFound>> SetStatusAsync(int id, Status status, ShopContext db)
    {
        if (await db.Orders.FindAsync(id) is not { } order)
        {
            return TypedResults.NotFound();
        }

        order.Status = status;
        await db.SaveChangesAsync();
        return TypedResults.Ok(order);
    }
}
