using Microsoft.EntityFrameworkCore;

namespace Shop;

internal static class Program
{
    public static WebApplication Build(string[] arguments)
    {
        var builder = WebApplication.CreateBuilder(arguments);
        builder.WebHost.UseUrls(builder.Configuration["urls"] ?? "http://127.0.0.1:5080");
        var database = builder.Configuration["database"] ?? "Data Source=shop.db";
        builder.Services.AddDbContext<ShopContext>(options => options.UseSqlite(database).UseVenum());
        builder.Services.AddOpenApi();
        builder.Services.AddValidation();
        builder.Services.AddVenum();
        builder.Services.ConfigureHttpJsonOptions(options =>
        {
            options.SerializerOptions.RespectNullableAnnotations = true;
            options.SerializerOptions.RespectRequiredConstructorParameters = true;
        });

        var app = builder.Build();
        app.MapOpenApi();
        app.MapOrders();
        app.MapReports();

        using var scope = app.Services.CreateScope();
        scope.ServiceProvider.GetRequiredService<ShopContext>().Database.EnsureCreated();
        return app;
    }

    private static void Main(string[] arguments) => Build(arguments).Run();
}
