using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>The options of JSON columns, which no setting of the application can change. Venum.Dapper compiles this file too.</summary>
/// <remarks>They are the defaults, but keep what those would drop: fields, as in a tuple, and properties without a public setter.</remarks>
internal static class ColumnJson
{
    public static JsonSerializerOptions Options { get; } = Create();

    /// <summary>The field in which the compiler keeps an automatic property.</summary>
    public static FieldInfo? BackingField(PropertyInfo property) =>
        property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>The value of a column.</summary>
    /// <exception cref="JsonException">The text is no such value.</exception>
    public static object? Read(string json, Type type)
    {
        // A migration that adds a column fills it with one of these.
        if (json is "" or "{}" && TypeShape.Of(Nullable.GetUnderlyingType(type) ?? type) is (SetShape or MapShape) and var shape)
        {
            json = shape is SetShape ? "[]" : "{}";
        }

        return JsonSerializer.Deserialize(json, type, Options);
    }

    private static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions
        {
            IncludeFields = true,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RestoreReadOnlyMembers } },
#if NET11_0_OR_GREATER
            TypeClassifiers = { new VenumJsonClassifier() },
#endif
        };
        options.MakeReadOnly();
        return options;
    }

    private static void RestoreReadOnlyMembers(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties.Where(property => property is { Get: not null, Set: null, AssociatedParameter: null }))
        {
            if (SetterOf(property.AttributeProvider) is { } setter
                && (property.CustomConverter is not null || CanRead(property.PropertyType)))
            {
                property.Set = setter;
            }
        }
    }

    private static Action<object, object?>? SetterOf(ICustomAttributeProvider? member) => member switch
    {
        PropertyInfo { CanWrite: true } property => property.SetValue,
        PropertyInfo property => SetterOf(BackingField(property)),
        FieldInfo field => field.SetValue,
        _ => null,
    };

    // What the serializer cannot construct is left to the constructor, so that stored data still opens.
    private static bool CanRead(Type type)
    {
        var contract = JsonSerializerOptions.Default.GetTypeInfo(type);
        return contract.Kind switch
        {
            JsonTypeInfoKind.None => type != typeof(object),
            JsonTypeInfoKind.Object =>
                type.IsValueType || contract.ConstructorAttributeProvider is not null || contract.PolymorphismOptions is not null,
            _ => CanReadEmpty(contract) && (contract.ElementType == type || CanRead(contract.ElementType!)),
        };
    }

    private static bool CanReadEmpty(JsonTypeInfo collection)
    {
        try
        {
            return JsonSerializer.Deserialize(collection.Kind == JsonTypeInfoKind.Dictionary ? "{}" : "[]", collection) is not null;
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }
}
