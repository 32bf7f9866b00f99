using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Venum.AspNetCore;

/// <summary>Has MVC bind another type in the place of a parameter or a property, from the same source and by the same rules.</summary>
internal sealed class StandInBinder
{
    public const string NeverAot = "MVC does not run as Native AOT.";

    private readonly ModelMetadata _metadata;
    private readonly IModelBinder _binder;

    public StandInBinder(Type standIn, ModelBinderProviderContext context)
    {
        _metadata = context.MetadataProvider.GetMetadataForType(standIn);
        _binder = context.CreateBinder(_metadata);

        // MVC keeps one binder for a type, so it must not be asked for one that reads a header.
        if (context.BindingInfo.BindingSource == BindingSource.Header)
        {
            _binder = new HeaderModelBinder(context.Services.GetRequiredService<ILoggerFactory>(), _binder);
        }
    }

    public async Task<ModelBindingResult> BindAsync(ModelBindingContext context)
    {
        // Headers and uploads are not among the values, and as parameters they go by a name of their own.
        var readsOwnSource = context.BindingSource is { IsGreedy: true } || _metadata.BindingSource is { IsGreedy: true };
        if (!readsOwnSource && !context.ValueProvider.ContainsPrefix(context.ModelName))
        {
            return ModelBindingResult.Failed();
        }

        var name = readsOwnSource && context.IsTopLevelObject ? context.BinderModelName ?? context.FieldName : context.ModelName;
        var filter = context.PropertyFilter;
        using (context.EnterNestedScope(_metadata, context.FieldName, name, model: null))
        {
            context.PropertyFilter = filter ?? context.PropertyFilter;
            await _binder.BindModelAsync(context);
            return context.Result;
        }
    }
}
