using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;

namespace Venum.Json.Contracts;

/// <summary>Tells a case's data from its tag, among the properties of its contract.</summary>
internal static class CaseProperties
{
    public static IEnumerable<JsonPropertyInfo> Data(JsonTypeInfo contract) => contract.Properties.Where(property => !IsTag(property));

    public static bool WritesNothing(JsonTypeInfo contract) =>
        contract is { OnSerializing: null, OnSerialized: null } && Data(contract).All(property => property.Get is null);

    public static bool IsTag(JsonPropertyInfo property) => property.PropertyType == typeof(UnionTag);

    /// <summary>A further contract for the same case, which skips the tags because they have been checked.</summary>
    public static JsonTypeInfo ForReading(JsonTypeInfo contract, bool ignoresUnmapped)
    {
        var fresh = contract.Options.TypeInfoResolver!.GetTypeInfo(contract.Type, contract.Options)!;
        foreach (var tag in fresh.Properties.Where(IsTag))
        {
            tag.Set = null;
        }

        fresh.UnmappedMemberHandling = ignoresUnmapped ? JsonUnmappedMemberHandling.Skip : fresh.UnmappedMemberHandling;
        fresh.MakeReadOnly();
        return fresh;
    }
}
