using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Lets MVC bind a venum, and replaces its message for a bad name with one that lists the accepted names.</summary>
internal sealed class VenumModelBinder(IModelBinder byDefault) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        await byDefault.BindModelAsync(bindingContext);
        if (!bindingContext.Result.IsModelSet
            && bindingContext.ValueProvider.GetValue(bindingContext.ModelName).FirstValue is { } text
            && bindingContext.ModelState[bindingContext.ModelName]?.Errors is [.., { Exception: null }] errors
            && TextValues.Explain(bindingContext.ModelType, text) is { } reason)
        {
            errors[^1] = new ModelError(reason);
        }
    }

    internal sealed class Provider : IModelBinderProvider
    {
        private readonly SimpleTypeModelBinderProvider _byDefault = new();

        public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
            TypeShape.Of(context.Metadata.ModelType) is VenumShape && _byDefault.GetBinder(context) is { } simple
                ? new VenumModelBinder(simple)
                : null;
    }
}
