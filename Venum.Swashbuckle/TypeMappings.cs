using System.Diagnostics.CodeAnalysis;
using Microsoft.OpenApi;

namespace Venum.Swashbuckle;

/// <summary>
/// The app's <c>MapType</c> calls, and after them a rule. Swashbuckle reflects on every type that is not mapped.
/// </summary>
internal sealed class TypeMappings(IDictionary<Type, Func<IOpenApiSchema>> own, Func<Type, Func<IOpenApiSchema>?> rule)
    : Dictionary<Type, Func<IOpenApiSchema>>(own), IDictionary<Type, Func<IOpenApiSchema>>
{
    public bool IsMappedByApp(Type type) =>
        ContainsKey(type) || (type.IsGenericType && ContainsKey(type.GetGenericTypeDefinition()));

    bool IDictionary<Type, Func<IOpenApiSchema>>.TryGetValue(Type key, [MaybeNullWhen(false)] out Func<IOpenApiSchema> value)
    {
        value = IsMappedByApp(key) ? this[ContainsKey(key) ? key : key.GetGenericTypeDefinition()] : rule(key);
        return value is not null;
    }
}
