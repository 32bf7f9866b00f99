using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Venum.Collections;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Binds an immutable map as MVC binds one that it can fill. MVC would leave it null.</summary>
internal sealed class ImmutableMapModelBinder(MapShape map, StandInBinder mutable) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        if (await mutable.BindAsync(bindingContext) is { Model: IDictionary filled })
        {
            var entries = ((MapShape)TypeShape.Of(filled.GetType())!).GetEntries(filled);
            bindingContext.Result = ModelBindingResult.Success(map.Create(entries));
        }
    }

    internal sealed class Provider : IModelBinderProvider
    {
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = StandInBinder.NeverAot)]
        [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = StandInBinder.NeverAot)]
        public IModelBinder? GetBinder(ModelBinderProviderContext context)
        {
            if (TypeShape.Of(context.Metadata.ModelType) is not MapShape map || map.Type.IsAssignableTo(typeof(IDictionary)))
            {
                return null;
            }

            var mutable = typeof(VenumMap<,>).MakeGenericType(map.Key.Type, map.ValueType);
            return new ImmutableMapModelBinder(map, new StandInBinder(mutable, context));
        }
    }
}
