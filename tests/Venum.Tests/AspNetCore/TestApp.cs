using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Venum.Tests.AspNetCore;

/// <summary>A real server on a free loopback port, and a client for it.</summary>
internal sealed class TestApp(WebApplication app) : IAsyncDisposable
{
    public const string Form = "application/x-www-form-urlencoded";

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };

    public static async Task<TestApp> StartAsync(WebApplication app)
    {
        await app.StartAsync();
        return new TestApp(app);
    }

    public static Task<TestApp> StartAsync(
        Action<IServiceCollection> configure, Action<WebApplication> map, string environment = "Production")
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = environment });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        configure(builder.Services);
        var app = builder.Build();
        app.UseDeveloperExceptionPage();
        map(app);
        return StartAsync(app);
    }

    /// <summary>The errors of a problem, as in <c>key: message</c>.</summary>
    public static string[] ErrorsOf((int Status, string Body) response)
    {
        response.Status.ShouldBe(400, response.Body);
        var errors = JsonNode.Parse(response.Body)["errors"].AsObject();
        return [.. errors.SelectMany(error => error.Value.AsArray(), (error, message) => $"{error.Key}: {message}")];
    }

    public async Task<(int Status, string Body)> SendAsync(
        string method, string url, string body = null, string mediaType = "application/json", string header = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), url);
        request.Content = body is null ? null : new StringContent(body, null, mediaType);
        if (header is not null)
        {
            request.Headers.Add("light", header);
        }

        using var response = await Client.SendAsync(request);
        return ((int)response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }
}
