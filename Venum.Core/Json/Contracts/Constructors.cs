using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.Json.Contracts;

/// <summary>Finds constructors and the properties that they set, of which the serializer of .NET 8 tells nothing.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming.KeptForCases)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Trimming.KeptForCases)]
internal static class Constructors
{
    private const BindingFlags OfInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The one whose parameters the generator has listed.</summary>
    public static ConstructorInfo Of(CaseShape member) =>
        member.Type.GetConstructor(OfInstance, Array.ConvertAll(member.Format.Parameters, parameter => parameter.Type))!;

    /// <summary>The one that the serializer chooses.</summary>
    public static ConstructorInfo? Of(Type type)
    {
        var marked = type.GetConstructors(OfInstance)
            .FirstOrDefault(constructor => constructor.IsDefined(typeof(JsonConstructorAttribute)));
        return marked ?? type.GetConstructor([]) ?? (!type.IsValueType && type.GetConstructors() is [var only] ? only : null);
    }

    public static ConstructorInfo? Of(JsonTypeInfo contract) =>
#if NET9_0_OR_GREATER
        contract.ConstructorAttributeProvider as ConstructorInfo ??
#endif
        Of(contract.Type);

    /// <summary>The property for the member or parameter of this name in C#.</summary>
    public static JsonPropertyInfo? PropertyOf(string name, JsonTypeInfo contract)
    {
        var properties = contract.Properties.OrderBy(property => property.Get is null);
        return properties.FirstOrDefault(property => MemberName(property, contract.Type) == name)
            ?? properties.FirstOrDefault(property => name.Equals(MemberName(property, contract.Type), StringComparison.OrdinalIgnoreCase));
    }

    public static string JsonName(MemberInfo member, JsonSerializerOptions options) =>
        member.GetCustomAttribute<JsonPropertyNameAttribute>(inherit: false)?.Name
            ?? options.PropertyNamingPolicy?.ConvertName(member.Name)
            ?? member.Name;

    // Reflection gives the default of a nullable enum as a number.
    public static object? DefaultOf(ParameterInfo parameter) => (parameter.HasDefaultValue ? parameter.DefaultValue : null) switch
    {
        { } value when Nullable.GetUnderlyingType(parameter.ParameterType) is { IsEnum: true } plain => Enum.ToObject(plain, value),
        var value => value,
    };

    private static string? MemberName(JsonPropertyInfo property, Type owner) => property.AttributeProvider is MemberInfo known
        ? known.Name
        : owner.GetProperties().FirstOrDefault(member => JsonName(member, property.Options) == property.Name)?.Name;
}
