using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>The options of JSON columns, which no setting of the application can change.</summary>
/// <remarks>They are the defaults, but keep what those would drop: fields, as in a tuple, and properties without a public setter.</remarks>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } = Create();

    /// <summary>The field in which the compiler keeps an automatic property.</summary>
    public static FieldInfo? BackingField(PropertyInfo property) =>
        property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>Whether Venum decides the type's JSON, and not a converter of the user's.</summary>
    public static bool IsOwn(Type type) => Options.GetTypeInfo(type).Converter.GetType().Assembly == typeof(VenumJsonConverter).Assembly;

    public static bool IsUntagged(Type variant) =>
        variant.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType?.FullName == "Venum.Unions.UntaggedVariantJsonConverter";

    /// <summary>The contract of a type's properties. A case has one whatever is around them.</summary>
    public static JsonTypeInfo ContractOf(Type type) => type.Shape() is UnionShape && !type.IsAbstract && IsOwn(type)
        ? VenumJsonConverter.GetCaseContract(type, Options)
        : Options.GetTypeInfo(type);

    public static JsonPropertyInfo PropertyAt(CaseShape member, int position, JsonTypeInfo contract) =>
        contract.Properties.First(
            property => property.Get is not null && (property.AttributeProvider as MemberInfo)?.Name == member.Positions[position]);

    public static bool IsWrittenByName(VenumShape venum) => venum.Cases.All(member =>
        JsonSerializer.SerializeToElement(venum.Constant(member), venum.Type, Options) is { ValueKind: JsonValueKind.String } text
        && text.ValueEquals(member.Name));

    private static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions
        {
            IncludeFields = true,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RestoreReadOnlyMembers } },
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
