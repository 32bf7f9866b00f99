using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Venum.Tests.AspNetCore;

/// <summary>The ways in which an app gets a document.</summary>
public enum Documenter
{
    Microsoft,
    MicrosoftWithConverter,
    Swashbuckle30,
    Swashbuckle31,
}

internal static class Documents
{
    public static TheoryData<Documenter> All => [.. Enum.GetValues<Documenter>()];

    /// <summary>Starts an app that serves its document at <c>/openapi/v1.json</c>.</summary>
    public static Task<TestApp> StartAsync(
        this Documenter documenter, Action<WebApplication> map, Action<IServiceCollection> configure = null)
    {
        var isSwashbuckle = documenter is Documenter.Swashbuckle30 or Documenter.Swashbuckle31;
        return TestApp.StartAsync(
            services =>
            {
                _ = isSwashbuckle
                    ? services.AddEndpointsApiExplorer().AddSwaggerGen(options => options.AddVenum())
                    : services.AddVenum().AddOpenApi();
                if (documenter == Documenter.MicrosoftWithConverter)
                {
                    services.ConfigureHttpJsonOptions(
                        options => options.SerializerOptions.Converters.Add(new VenumJsonConverter()));
                }

                configure?.Invoke(services);
            },
            app =>
            {
                var version = documenter == Documenter.Swashbuckle30
                    ? OpenApiSpecVersion.OpenApi3_0
                    : OpenApiSpecVersion.OpenApi3_1;
                _ = isSwashbuckle
                    ? app.MapSwagger("/openapi/{documentName}.json", options => options.OpenApiVersion = version)
                    : app.MapOpenApi();
                map(app);
            });
    }
}
