using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Abstractions.Serialization;
using Microsoft.Kiota.Bundle;
using Shop;
using Shop.Models;

using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
var shop = new ShopClient(
    new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http) { BaseUrl = args[0] });

var card = new Payment { PaymentCard = new() { Type = PaymentCard_Type.Card, LastDigits = "4242" } };
var cash = new Payment { PaymentCash = new() { Type = PaymentCash_Type.Cash } };
var pen = await shop.Orders.PostAsync(
    new() { Item = "pen", Payment = card, Extras = [Extra.Express, Extra.GiftWrap], Note = "blue" });
Expect("a venum", pen!.Status, Status.Placed);
Expect("a set", string.Join(',', pen.Extras!), "GiftWrap,Express");
Expect("a union", pen.Payment!.PaymentCard!.LastDigits, "4242");
Expect("an optional", pen.Note, "blue");

var bestseller = (await shop.Report.GetAsync())!.Bestseller!;
Expect("a generic variant", (bestseller.Type, (bestseller.Value as UntypedString)?.GetValue()), (1, "pen"));

var ink = await shop.Orders.PostAsync(new() { Item = "ink", Payment = cash });
Expect("a case without data", ink!.Payment!.PaymentCash?.Type, PaymentCash_Type.Cash);
Expect("none", ink.Note, null);

await shop.Orders[ink.Id!.Value].Status["Shipped"].PutAsync();
var shipped = await shop.Orders.GetAsync(request => request.QueryParameters.StatusAsStatus = [Status.Packed, Status.Shipped]);
Expect("a set in a query", shipped!.Single().Item, "ink");

var report = (await shop.Report.GetAsync())!;
Expect("a map", (report.Orders!.Placed, report.Orders.Shipped, report.Orders.Packed), (1, 1, null));
Expect("its other case", (report.Bestseller!.Type, (report.Bestseller.Value as UntypedInteger)?.GetValue()), (0, 2));

var found = await shop.Orders.Search.PostAsync(
    new() { SearchNumber = new() { Type = SearchNumber_Type.Number, Value = ink.Id } });
Expect("a named variant", found!.Search!.SearchNumber!.Value, ink.Id);
Expect("an optional record", found.First!.Item, "ink");

var taken = await shop.Orders.Check.PostAsync(new() { Item = "pen", Payment = card });
Expect("a result", taken!.ResultOfNewOrderAndRefusalOk!.Value!.Item, "pen");

card.PaymentCard.LastDigits = "42";
var refusal =
    (await shop.Orders.Check.PostAsync(new() { Item = "pen", Payment = card }))!.ResultOfNewOrderAndRefusalError!.Value!;
Expect("a union as the error", refusal.RefusalBadCard?.LastDigits, "42");

static void Expect<T>(string kind, T actual, T expected) => Console.WriteLine(
    Equals(actual, expected)
        ? $"ok: {kind}"
        : throw new InvalidOperationException($"{kind}: expected {expected}, got {actual}"));
