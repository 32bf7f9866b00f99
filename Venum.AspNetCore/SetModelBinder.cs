using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Binds a set from all the values of a key, each of which may itself be a list.</summary>
internal sealed class SetModelBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        TypeShape.Of(context.Metadata.UnderlyingOrModelType) is SetShape && context.BindingInfo is { BinderType: null, BindingSource: null or { IsGreedy: false } } ? this : null;

    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var values = bindingContext.ValueProvider.GetValue(bindingContext.ModelName);
        if (values != ValueProviderResult.None)
        {
            bindingContext.ModelState.SetModelValue(bindingContext.ModelName, values);
            try
            {
                var sets = TypeDescriptor.GetConverter(bindingContext.ModelMetadata.UnderlyingOrModelType);
                bindingContext.Result = ModelBindingResult.Success(sets.ConvertFromInvariantString(values.ToString()));
            }
            catch (FormatException error)
            {
                bindingContext.ModelState.TryAddModelError(bindingContext.ModelName, error.Message);
            }
        }

        return Task.CompletedTask;
    }
}
