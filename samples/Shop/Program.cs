using Microsoft.EntityFrameworkCore;

namespace Shop;

internal static class Program
{
    public static WebApplication Build(string[] arguments)
    {
        var builder = WebApplication.CreateBuilder(arguments);
        builder.WebHost.UseUrls(builder.Configuration["urls"] ?? "http://127.0.0.1:5080");
        builder.Services.AddDbContext<ShopContext>(options => options.UseSqlite(builder.Configuration["database"] ?? "Data Source=shop.db").UseVenum());
        builder.Services.AddOpenApi(options => options.AddVenum());
        builder.Services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        builder.Services.ConfigureHttpJsonOptions(options =>
        {
            options.SerializerOptions.RespectNullableAnnotations = true;
            options.SerializerOptions.RespectRequiredConstructorParameters = true;
        });

        var app = builder.Build();
        app.Use(ExplainBadRequests);
        app.MapOpenApi();
        app.MapOrders();

        using var scope = app.Services.CreateScope();
        scope.ServiceProvider.GetRequiredService<ShopContext>().Database.EnsureCreated();
        return app;
    }

    private static void Main(string[] arguments) => Build(arguments).Run();

    // Minimal APIs answer a bad request with an empty body, though the error says where it is wrong and what would be right.
    private static async Task ExplainBadRequests(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException error)
        {
            await Results.Problem(error.InnerException?.Message ?? error.Message, statusCode: error.StatusCode).ExecuteAsync(context);
        }
    }
}
