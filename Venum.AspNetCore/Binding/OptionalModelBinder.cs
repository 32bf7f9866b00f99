using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>
/// Binds an optional as MVC binds its value. MVC would take it for a model with nothing to set, and leave it none.
/// </summary>
internal sealed class OptionalModelBinder(OptionalShape optional, StandInBinder value) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        if (TextAsSent(bindingContext) is { } text)
        {
            bindingContext.Result = ModelBindingResult.Success(optional.Create(text));
            return;
        }

        var result = await value.BindAsync(bindingContext);
        if (result.IsModelSet && !IsMadeOfNothing(result.Model, bindingContext))
        {
            bindingContext.Result = ModelBindingResult.Success(optional.Create(result.Model));
        }
    }

    // MVC makes an empty collection for a parameter that the request does not mention.
    private static bool IsMadeOfNothing(object? model, ModelBindingContext context) =>
        model is IEnumerable items and not string
        && !items.Cast<object>().Any()
        && (context.ModelName.Length == 0 || !context.ValueProvider.ContainsPrefix(context.ModelName));

    private string? TextAsSent(ModelBindingContext context) =>
        optional.ValueType == typeof(string) && !context.ModelMetadata.ConvertEmptyStringToNull
            ? context.ValueProvider.GetValue(context.ModelName).FirstValue
            : null;

    internal sealed class Provider : IModelBinderProvider, IBindingMetadataProvider
    {
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = StandInBinder.NeverAot)]
        public IModelBinder? GetBinder(ModelBinderProviderContext context)
        {
            if (TypeShape.Of(context.Metadata.UnderlyingOrModelType) is not OptionalShape optional)
            {
                return null;
            }

            // An empty field is then null, and so none, where it would be an error.
            var type = optional.ValueType.IsValueType
                ? typeof(Nullable<>).MakeGenericType(optional.ValueType)
                : optional.ValueType;
            return new OptionalModelBinder(optional, new StandInBinder(type, context));
        }

        // MVC knows an upload by its type.
        public void CreateBindingMetadata(BindingMetadataProviderContext context)
        {
            if (TypeShape.Of(context.Key.ModelType.WithoutNullable()) is OptionalShape { ValueType: var type }
                && (TypeGraph.ItemType(type) ?? type) == typeof(IFormFile))
            {
                context.BindingMetadata.BindingSource ??= BindingSource.FormFile;
            }
        }
    }
}
