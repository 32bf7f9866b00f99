using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Tells what the JSON of a column holds.</summary>
internal static class StoredJson
{
    /// <summary>Whether Venum decides the type's JSON, and not a converter of the user's.</summary>
    public static bool IsWrittenByVenum(Type type) =>
        ColumnJson.Options.GetTypeInfo(type).Converter.GetType().Assembly == typeof(VenumJsonConverter).Assembly;

    public static bool IsUntagged(Type variant) =>
        variant.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType?.FullName == "Venum.Unions.UntaggedVariantJsonConverter";

    /// <summary>The contract of a type's properties. A case has one whatever is around them.</summary>
    public static JsonTypeInfo ContractOf(Type type) => type.Shape() is UnionShape && !type.IsAbstract && IsWrittenByVenum(type)
        ? VenumJsonConverter.GetCaseContract(type, ColumnJson.Options)
        : ColumnJson.Options.GetTypeInfo(type);

    public static JsonPropertyInfo PropertyAt(CaseShape member, int position, JsonTypeInfo contract) =>
        contract.Properties.First(
            property => property.Get is not null && (property.AttributeProvider as MemberInfo)?.Name == member.Positions[position]);

    public static bool IsWrittenByName(VenumShape venum) => venum.Cases.All(member =>
        JsonSerializer.SerializeToElement(venum.Constant(member), venum.Type, ColumnJson.Options)
            is { ValueKind: JsonValueKind.String } text
        && text.ValueEquals(member.Name));
}
