using System.Text.Json.Nodes;
using Venum.Tests.AspNetCore;

namespace Venum.Tests.Samples;

public sealed class ShopTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("venum-shop-");

    [Fact]
    public async Task Orders_are_taken_filtered_and_sorted_as_the_document_says()
    {
        await using var shop = await StartAsync();
        var document = await OpenApiDocument.FetchAsync(shop.Client);
        const string Cash = """{"$type":"Cash"}""", Card = """{"lastDigits":"4242","$type":"Card"}""";
        (string, string)[] orders = [(Cash, "delivered"), (Card, "Shipped"), (Cash, "Placed"), (Card, "Cancelled")];
        foreach (var (payment, status) in orders)
        {
            var (code, body) =
                await shop.SendAsync("POST", "/orders", $$"""{"item":"pen","payment":{{payment}},"extras":["Express"]}""");
            (code, document.AcceptsResponse("/orders", "post", "201", body)).ShouldBe((201, true), body);
            (await shop.SendAsync("PUT", $"/orders/{JsonNode.Parse(body)["id"]}/status/{status}")).Status.ShouldBe(200);
        }

        (string, string)[] queries =
        [
            ("", "3 2 1"), ("status=Delivered,Placed", "3 1"), ("from=Shipped", "2 1"), ("open=false", "1"),
            ("byCard=true", "2"), ("card=4242", "2"), ("card=1111", ""),
        ];
        foreach (var (query, ids) in queries)
        {
            var json = await shop.Client.GetStringAsync($"/orders?{query}");
            string.Join(' ', JsonNode.Parse(json).AsArray().Select(order => order["id"])).ShouldBe(ids);
            document.AcceptsResponse("/orders", "get", "200", json).ShouldBeTrue(json);
        }
    }

    [Theory]
    [InlineData("""{"item":"pen","payment":{"$type":"Cheque"}}""", "Accepted names")]
    [InlineData("""{"item":"pen","payment":{"$type":"Card"}}""", "lastDigits")]
    [InlineData("""{"item":"pen","payment":null}""", "$.payment")]
    [InlineData("""{"item":"pen"}""", "payment")]
    [InlineData(
        """{"item":"pen","payment":{"$type":"Transfer","reference":"123456789012345678901234567890123456"}}""",
        "Payment.Reference")]
    [InlineData("""{"item":" ","payment":{"$type":"Cash"}}""", "Name the item")]
    [InlineData("""{"item":"pen","payment":{"$type":"Card","lastDigits":"42"}}""", "four digits")]
    [InlineData("""{"item":"pen","payment":{"$type":"Transfer","reference":"r"},"extras":["Express"]}""", "too slow")]
    public async Task A_bad_order_gives_400_and_says_why(string order, string reason)
    {
        await using var shop = await StartAsync();
        var (status, body) = await shop.SendAsync("POST", "/orders", order);
        status.ShouldBe(400);
        body.ShouldContain(reason);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private Task<TestApp> StartAsync() => TestApp.StartAsync(Shop.Program.Build(
    [
        "--urls=http://127.0.0.1:0",
        $"--database=Data Source={Path.Combine(_folder.FullName, "shop.db")};Pooling=False",
        "--Logging:LogLevel:Default=None",
    ]));
}
