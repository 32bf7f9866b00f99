// Has Swashbuckle describe a form with a venum, which is where its versions differ.
using Microsoft.AspNetCore.Mvc;
using Venum;

var builder = WebApplication.CreateBuilder(["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Default=Warning"]);
builder.Services.AddEndpointsApiExplorer().AddSwaggerGen(options => options.AddVenum());
await using var app = builder.Build();
app.UseSwagger();
app.MapPost("/", ([FromForm] Light light) => light.Name);
await app.StartAsync();

using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
var document = await client.GetStringAsync($"{app.Urls.Single()}/swagger/v1/swagger.json");
Console.WriteLine(document);
return document.Contains("\"Green\"") && document.Contains("#/components/schemas/Light") ? 0 : 1;

[Venum]
partial record Light
{
    partial record Red;
    partial record Green;
}
