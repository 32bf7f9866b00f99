using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>
/// Binds an optional as MVC binds its value. MVC would take it for a model with nothing to set, and leave it none.
/// </summary>
internal sealed class OptionalModelBinder(OptionalShape optional, ModelMetadata valueMetadata, IModelBinder valueBinder)
    : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        if (!bindingContext.ValueProvider.ContainsPrefix(bindingContext.ModelName))
        {
            return;
        }

        ModelBindingResult value;
        using (bindingContext.EnterNestedScope(valueMetadata, bindingContext.FieldName, bindingContext.ModelName, model: null))
        {
            await valueBinder.BindModelAsync(bindingContext);
            value = bindingContext.Result;
        }

        if (value.IsModelSet)
        {
            bindingContext.Result = ModelBindingResult.Success(optional.Create(value.Model));
        }
    }

    internal sealed class Provider : IModelBinderProvider
    {
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "MVC does not run as Native AOT.")]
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
            var metadata = context.MetadataProvider.GetMetadataForType(type);
            return new OptionalModelBinder(optional, metadata, context.CreateBinder(metadata));
        }
    }
}
