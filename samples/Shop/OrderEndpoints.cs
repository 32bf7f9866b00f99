using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Shop;

internal static class OrderEndpoints
{
    public static void MapOrders(this IEndpointRouteBuilder routes)
    {
        routes.MapPost("/orders", PlaceAsync);
        routes.MapPost("/orders/check", Check);
        routes.MapGet("/orders", ListAsync);
        routes.MapPut("/orders/{id:int}/status/{status}", SetStatusAsync);
    }

    private static async Task<Results<Created<Order>, ProblemHttpResult>> PlaceAsync(NewOrder request, ShopContext db)
    {
        var placed = await Check(request)
            .Map(valid => new Order { Item = valid.Item, Payment = valid.Payment, Extras = valid.Extras, Note = valid.Note })
            .Tap(order => db.Add(order))
            .TapAsync(_ => db.SaveChangesAsync());

        return placed.Case switch
        {
            Order order => TypedResults.Created((string?)null, order),
            Refusal.NoItem => Refuse("Name the item."),
            Refusal.BadCard(var digits) => Refuse($"'{digits}' are not the last four digits of a card."),
            Refusal.TransferTooSlow => Refuse("A transfer is too slow for express delivery."),
        };
    }

    /// <summary>The order, or why it would not be taken.</summary>
    private static Result<NewOrder, Refusal> Check(NewOrder request) => CheckItem(request).AndThen(CheckPayment);

    private static Result<NewOrder, Refusal> CheckItem(NewOrder request) =>
        string.IsNullOrWhiteSpace(request.Item) ? Refusal.NoItem() : request;

    private static Result<NewOrder, Refusal> CheckPayment(NewOrder request) => request.Payment switch
    {
        Payment.Card(var digits) => digits.Length == 4 && digits.All(char.IsAsciiDigit) ? request : Refusal.BadCard(digits),
        Payment.Transfer => request.Extras.Contains(Extra.Express.Instance) ? Refusal.TransferTooSlow() : request,
        Payment.Cash => request,
    };

    private static ProblemHttpResult Refuse(string reason) =>
        TypedResults.Problem(reason, statusCode: StatusCodes.Status400BadRequest);

    /// <summary>Lists orders along their life cycle, except cancelled ones. Every filter, and the order, runs in SQL.</summary>
    private static Task<List<Order>> ListAsync(
        ShopContext db, VenumSet<Status>? status, Status? from, bool? open, bool? byCard, string? card)
    {
        var orders = db.Orders.AsNoTracking();
        orders = status is { } wanted ? orders.Where(order => wanted.Contains(order.Status)) : orders;
        orders = from is null ? orders : orders.Where(order => order.Status >= from);
        orders = open is null ? orders : orders.Where(order => order.Status.IsOpen == open);
        orders = byCard is null ? orders : orders.Where(order => order.Payment is Payment.Card == byCard);
        orders = card is null
            ? orders
            : orders.Where(order => order.Payment is Payment.Card && ((Payment.Card)order.Payment).LastDigits == card);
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
