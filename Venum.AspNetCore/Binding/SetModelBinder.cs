using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Primitives;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Binds a set from all the values of a key, with or without an index. Each may itself be a list.</summary>
internal sealed class SetModelBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        var isFromValues = context.BindingInfo is { BinderType: null, BindingSource: null or { IsGreedy: false } };
        return isFromValues && TypeShape.Of(context.Metadata.UnderlyingOrModelType) is SetShape ? this : null;
    }

    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var (name, provider) = (bindingContext.ModelName, bindingContext.ValueProvider);
        StringValues values = IndexedKeys(provider, name).Prepend(name).SelectMany(key => provider.GetValue(key)).ToArray();
        if (values.Count == 0)
        {
            return Task.CompletedTask;
        }

        bindingContext.ModelState.SetModelValue(name, new ValueProviderResult(values));
        try
        {
            bindingContext.Result = ModelBindingResult.Success(TextValues.Parse(bindingContext.ModelType, values.ToString()));
        }
        catch (FormatException error)
        {
            bindingContext.ModelState.TryAddModelError(name, error.Message);
        }

        return Task.CompletedTask;
    }

    // The indexes may have gaps, since a browser sends nothing for a box that is not ticked.
    private static IEnumerable<string> IndexedKeys(IValueProvider provider, string name) =>
        name.Length > 0 && provider is IEnumerableValueProvider keys
            ? keys.GetKeysFromPrefix(name).Values.Where(key => key.StartsWith(name + "[", StringComparison.OrdinalIgnoreCase))
            : [];
}
