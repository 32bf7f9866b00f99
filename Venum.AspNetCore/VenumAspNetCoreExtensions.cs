using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Validation;
using Venum;
using Venum.AspNetCore;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets up ASP.NET Core for Venum's types.</summary>
public static class VenumAspNetCoreExtensions
{
    private const string OpenApi = "Microsoft.AspNetCore.OpenApi";

    /// <summary>
    /// Sets up JSON, OpenAPI, binding, links, validation and problem details for Venum's types, in minimal APIs and in MVC.
    /// It adds none of those features to an app that lacks them, and may come before or after the calls that do.
    /// </summary>
    public static IServiceCollection AddVenum(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        RequireVersionOf("ASP.NET Core", typeof(HttpContext));
        RequireVersionOf(OpenApi, typeof(OpenApiOptions));
        return Register(services);
    }

    /// <summary>
    /// Gives venums, sets, maps, unions, variants, optionals and results the schemas of their JSON.
    /// Call it after setting <c>CreateSchemaReferenceId</c>. <see cref="AddVenum(IServiceCollection)"/> includes it.
    /// </summary>
    public static OpenApiOptions AddVenum(this OpenApiOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        RequireVersionOf(OpenApi, typeof(OpenApiOptions));
        VenumSchemaTransformer.Install(options);
        return options;
    }

    /// <summary>
    /// Lets MVC bind a set from a repeated key, as in <c>?day=Mon&amp;day=Tue</c>, of which it otherwise reads only the first.
    /// <see cref="AddVenum(IServiceCollection)"/> includes it.
    /// </summary>
    public static MvcOptions AddVenum(this MvcOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (!options.ModelBinderProviders.OfType<SetModelBinder>().Any())
        {
            options.ModelBinderProviders.Insert(0, new SetModelBinder());
        }

        return options;
    }

    private static void RequireVersionOf(string library, Type part) =>
        TestedVersions.Require(library, part.Assembly, [AspNetVersion.Major], TestedVersions.ForNet11);

    // On another version of the framework this method cannot be compiled, so the check must come before that.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IServiceCollection Register(IServiceCollection services)
    {
        if (services.Any(service => !service.IsKeyedService && service.ImplementationType == typeof(EndpointPolicy)))
        {
            return services;
        }

        OptionalLinks.Install(services);
        return services
            .AddSingleton<MatcherPolicy, EndpointPolicy>()
            .PostConfigure<HttpJsonOptions>(options => JsonSetup.Complete(options.SerializerOptions))
            .PostConfigure<JsonOptions>(options => JsonSetup.Complete(options.JsonSerializerOptions))
            .PostConfigureAll<OpenApiOptions>(options => VenumSchemaTransformer.Install(options).SuitClients())
            .PostConfigure<ValidationOptions>(ValidationResolver.Install)
            .PostConfigure<MvcOptions>(CompleteMvc);
    }

    private static void CompleteMvc(MvcOptions options)
    {
        // A binder that the app has put before the default one keeps its types.
        var binders = options.AddVenum().ModelBinderProviders;
        var place = binders.TakeWhile(binder => binder is not SimpleTypeModelBinderProvider).Count();
        binders.Insert(place, new VenumModelBinder.Provider());
        binders.Insert(place, new ImmutableMapModelBinder.Provider());

        var optionals = new OptionalModelBinder.Provider();
        binders.Insert(place, optionals);
        options.ModelMetadataDetailsProviders.Add(optionals);

        var validation = new MvcValidation();
        options.ModelMetadataDetailsProviders.Add(validation);
        options.ModelValidatorProviders.Add(validation);
    }
}
