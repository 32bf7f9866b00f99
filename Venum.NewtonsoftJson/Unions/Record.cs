using System.Reflection;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using Venum.Json.Shared;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>What the serializer's contract says about the properties of a record.</summary>
internal sealed class Record
{
    private static readonly ConditionalWeakTable<JsonObjectContract, Record> s_known = [];

    private Record(JsonObjectContract contract)
    {
        Contract = contract;
        var visible = contract.Properties.Where(property => !property.Ignored).ToLookup(TellsCase);
        (Data, Generated) = ([.. visible[false]], [.. visible[true]]);
        Parameters = [.. PairParameters(contract)];
    }

    public JsonObjectContract Contract { get; }

    public IReadOnlyList<JsonProperty> Data { get; }

    /// <summary>The properties that tell which case a value is, which are no data.</summary>
    public IReadOnlyList<JsonProperty> Generated { get; }

    /// <summary>The parameters of the constructor, each with the property that it sets.</summary>
    public IReadOnlyList<(ParameterInfo Parameter, JsonProperty Property)> Parameters { get; }

    /// <summary>The properties that reading gives a value.</summary>
    public IEnumerable<JsonProperty> Stored =>
        Data.Where(property => property.Writable || Parameters.Any(pair => pair.Property == property));

    public static Record Of(Type type, JsonSerializer serializer) =>
        serializer.ContractResolver.ResolveContract(type) is JsonObjectContract { Converter: null } contract
            ? s_known.GetValue(contract, _ => new Record(contract))
            : throw new JsonSerializationException(
                $"The case {TypeNames.Of(type)} has a converter of its own or is a collection, so it cannot hold the tag. " +
                "Put the converter on its properties or on the union, or mark it with [JsonObject].");

    /// <summary>The serializer takes a name in any letter case.</summary>
    public static JProperty? Find(JToken properties, JsonProperty wanted) =>
        ((JObject)properties).Property(wanted.PropertyName!, StringComparison.OrdinalIgnoreCase);

    public static bool IsMarkedRequired(JsonProperty property) =>
        property.Required is Required.Always or Required.AllowNull || Has<RequiredMemberAttribute>(property);

    /// <summary>What the settings leave out when they write cannot be demanded when they read.</summary>
    public IEnumerable<JsonProperty> Needed(JsonSerializer serializer) => Parameters
        .Where(pair => !pair.Parameter.HasDefaultValue && IsAlwaysWritten(pair.Property, serializer))
        .Select(pair => pair.Property)
        .Union(Data.Where(IsMarkedRequired));

    public MatchScore Measure(Source value)
    {
        var properties = (JObject)value.Token;
        var found = Data.Count(property => Find(properties, property) is not null);
        var unknown = Math.Max(properties.Count - found, 0);
        List<string> lacking = [.. Needed(value.Serializer).Where(property => Find(properties, property) is null).Select(NameOf)];
        return MatchScore.OfObject(Data.Count, found, unknown, lacking, takesUnknown: Contract.ExtensionDataSetter is not null);
    }

    public bool IsAlwaysWritten(JsonProperty property, JsonSerializer serializer)
    {
        var type = property.PropertyType!;
        var canBeNull = !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
        var nulls = property.NullValueHandling ?? Contract.ItemNullValueHandling ?? serializer.NullValueHandling;
        var defaults = property.DefaultValueHandling ?? serializer.DefaultValueHandling;
        return property is { Readable: true, ShouldSerialize: null, GetIsSpecified: null }
            && !(canBeNull && nulls == NullValueHandling.Ignore)
            && !defaults.HasFlag(DefaultValueHandling.Ignore);
    }

    private static string NameOf(JsonProperty property) => property.PropertyName!;

    private static bool Has<TAttribute>(JsonProperty property) =>
        property.AttributeProvider?.GetAttributes(typeof(TAttribute), inherit: true).Count > 0;

    private static bool TellsCase(JsonProperty property) =>
        property is { Writable: false, HasMemberAttribute: false, DeclaringType.IsAbstract: true }
        && TypeShape.Of(property.DeclaringType) is UnionShape
        && Has<System.Text.Json.Serialization.JsonIgnoreAttribute>(property);

    private static IEnumerable<(ParameterInfo, JsonProperty)> PairParameters(JsonObjectContract contract)
    {
        var types = contract.CreatorParameters.Select(parameter => parameter.PropertyType!).ToArray();
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var constructor = contract.UnderlyingType.GetConstructor(Any, types);
        return
            from parameter in constructor?.GetParameters() ?? []
            let property = contract.Properties.FirstOrDefault(
                candidate => !candidate.Ignored
                    && string.Equals(candidate.UnderlyingName, parameter.Name, StringComparison.OrdinalIgnoreCase))
            where property is not null
            select (parameter, property);
    }
}
