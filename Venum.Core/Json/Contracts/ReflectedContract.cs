using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;
using Venum.Shapes;

namespace Venum.Json.Contracts;

/// <summary>Makes a case's contract from its attributes, for a source-generated context that has none.</summary>
/// <remarks>
/// A context does not look inside a type that has a converter, and from another project it sees the one that Venum gives a case.
/// ReflectedContractTests holds the result to the serializer's own.
/// </remarks>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Trimming.KeptForCases)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Trimming.KeptForCases)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Trimming.KeptForCases)]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "A property is made by its type's contract, which is asked for first.")]
internal sealed class ReflectedContract(JsonSerializerOptions options) : IUnionCaseVisitor
{
    private const BindingFlags OfInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public object Visit<TUnion, [DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
        where TCase : notnull, TUnion
    {
        var members = Members(typeof(TCase));
        var constructor = Constructors.Of(typeof(TCase));
        var parameters = constructor?.GetParameters() ?? [];
        TCase Construct(object?[] arguments) =>
            (TCase)constructor!.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments[..parameters.Length], culture: null);

        var contract = JsonMetadataServices.CreateObjectInfo(options, new JsonObjectInfoValues<TCase>
        {
            ObjectCreator = constructor is not null && parameters.Length == 0 ? () => Construct([]) : null,
            ObjectWithParameterizedConstructorCreator = parameters.Length > 0 ? Construct : null,
            ConstructorParameterMetadataInitializer = () => Array.ConvertAll(parameters, parameter => Describe(parameter, members)),
            PropertyMetadataInitializer = _ => [],
        });

        var setsRequired = constructor?.IsDefined(typeof(SetsRequiredMembersAttribute)) == true;
        foreach (var member in members)
        {
            contract.Properties.Add(IsIgnored(member) ? Ignored(member) : Describe(member, contract, setsRequired));
        }

        return contract;
    }

    private static Type TypeOf(MemberInfo member) => (member as PropertyInfo)?.PropertyType ?? ((FieldInfo)member).FieldType;

    private static JsonIgnoreCondition? IgnoreCondition(MemberInfo member) =>
        member.GetCustomAttribute<JsonIgnoreAttribute>(inherit: false)?.Condition;

    private static bool IsIgnored(MemberInfo? member) => member is not null && IgnoreCondition(member) == JsonIgnoreCondition.Always;

    private static bool IsIncluded(MemberInfo member) => member.IsDefined(typeof(JsonIncludeAttribute), inherit: false);

    private static bool IsReadOnly(MemberInfo member) =>
        member is FieldInfo field ? field.IsInitOnly : ((PropertyInfo)member).GetSetMethod(IsIncluded(member)) is null;

    /// <summary>
    /// In the serializer's order: from the type up to its bases, properties before fields. A member hides those of its name.
    /// </summary>
    private List<MemberInfo> Members(Type type)
    {
        List<MemberInfo> members = [];
        for (var part = type; part is not null; part = part.BaseType)
        {
            members.AddRange(part.GetProperties(OfInstance | BindingFlags.DeclaredOnly).Where(IsSerialized));
            members.AddRange(part.GetFields(OfInstance | BindingFlags.DeclaredOnly).Where(IsSerialized));
        }

        return [.. members.DistinctBy(member => member.Name)];
    }

    private bool IsSerialized(MemberInfo member) => IsIncluded(member) || member switch
    {
        PropertyInfo property => property.GetIndexParameters().Length == 0 && property.GetAccessors().Length > 0,
        _ => options.IncludeFields && ((FieldInfo)member).IsPublic,
    };

    // A property that is added by hand has only its name in JSON for a parameter to match.
    private JsonParameterInfoValues Describe(ParameterInfo parameter, List<MemberInfo> members)
    {
        var member = members.Find(candidate => candidate.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
        return new JsonParameterInfoValues
        {
            Name = member is null || IsIgnored(member) ? parameter.Name! : Constructors.JsonName(member, options),
            ParameterType = IsIgnored(member) ? typeof(object) : parameter.ParameterType,
            Position = parameter.Position,
            HasDefaultValue = parameter.HasDefaultValue,
            DefaultValue = Constructors.DefaultOf(parameter),
#if NET9_0_OR_GREATER
            IsNullable = new NullabilityInfoContext().Create(parameter).WriteState != NullabilityState.NotNull,
#endif
        };
    }

    // It still claims its name, and the context need not know its type.
    private JsonPropertyInfo Ignored(MemberInfo member)
    {
        var property = JsonMetadataServices.CreatePropertyInfo(options, new JsonPropertyInfoValues<object>
        {
            IsProperty = true,
            IsPublic = true,
            DeclaringType = member.DeclaringType!,
            PropertyName = member.Name,
            JsonPropertyName = Constructors.JsonName(member, options),
            IgnoreCondition = JsonIgnoreCondition.Always,
        });
        property.AttributeProvider = member;
        return property;
    }

    private JsonPropertyInfo Describe(MemberInfo member, JsonTypeInfo owner, bool setsRequired)
    {
        var type = TypeOf(member);
        _ = options.TryGetTypeInfo(type, out _) ? type : throw MissingMetadata.For(type);

        var property = owner.CreateJsonPropertyInfo(type, Constructors.JsonName(member, options));
        property.AttributeProvider = member;
        property.Order = member.GetCustomAttribute<JsonPropertyOrderAttribute>(inherit: false)?.Order ?? 0;
        property.NumberHandling = member.GetCustomAttribute<JsonNumberHandlingAttribute>(inherit: false)?.Handling;
        property.ObjectCreationHandling = member.GetCustomAttribute<JsonObjectCreationHandlingAttribute>(inherit: false)?.Handling;
        property.IsExtensionData = member.IsDefined(typeof(JsonExtensionDataAttribute), inherit: false);
        property.IsRequired = member.IsDefined(typeof(JsonRequiredAttribute), inherit: false)
            || (!setsRequired && member.IsDefined(typeof(RequiredMemberAttribute), inherit: false));
        property.CustomConverter = Converter(member, type);
        SetAccessors(property, member);
        SetCondition(property, member);
        return property;
    }

    private static JsonConverter? Converter(MemberInfo member, Type type)
    {
        var converter = member.GetCustomAttribute<JsonConverterAttribute>(inherit: false)?.Create(type);
        return converter is null || converter.CanConvert(type) ? converter : throw new NotSupportedException(
            $"The converter on '{member.Name}' is not for its nullable type, which a context of another project cannot make up for. " +
            $"Put the converter on the type or in the options, or declare the context in {member.Module.Assembly.GetName().Name}.");
    }

    private static void SetAccessors(JsonPropertyInfo property, MemberInfo member)
    {
        if (member is FieldInfo field)
        {
            (property.Get, property.Set) = (field.GetValue, IsReadOnly(member) ? null : field.SetValue);
        }
        else if (member is PropertyInfo declared)
        {
            var (getter, setter) = (declared.GetGetMethod(IsIncluded(member)), declared.GetSetMethod(IsIncluded(member)));
            property.Get = getter is null ? null : MethodInvoker.Create(getter).Invoke;
            var invoker = setter is null ? null : MethodInvoker.Create(setter);
            property.Set = invoker is null ? null : (owner, value) => invoker.Invoke(owner, value);
        }

#if NET9_0_OR_GREATER
        var context = new NullabilityInfoContext();
        var nullability = member is PropertyInfo annotated ? context.Create(annotated) : context.Create((FieldInfo)member);
        property.IsGetNullable &= nullability.ReadState != NullabilityState.NotNull;
        property.IsSetNullable &= nullability.WriteState != NullabilityState.NotNull;
#endif
    }

    private void SetCondition(JsonPropertyInfo property, MemberInfo member)
    {
        var isCollection = options.GetTypeInfo(property.PropertyType).Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;
        var ignoresReadOnly = member is FieldInfo ? options.IgnoreReadOnlyFields : options.IgnoreReadOnlyProperties;
        switch (IgnoreCondition(member)?.ToString())
        {
            case null when ignoresReadOnly && IsReadOnly(member) && !isCollection:
            case "WhenWriting":
                property.ShouldSerialize = (_, _) => false;
                break;
            case "WhenReading":
                property.Set = null;
                break;
            case nameof(JsonIgnoreCondition.Never):
                property.ShouldSerialize = (_, _) => true;
                break;
            case nameof(JsonIgnoreCondition.WhenWritingNull):
                property.ShouldSerialize = (_, value) => value is not null;
                break;
            case nameof(JsonIgnoreCondition.WhenWritingDefault):
                var isStruct = property.PropertyType.IsValueType && Nullable.GetUnderlyingType(property.PropertyType) is null;
                var byDefault = isStruct ? DefaultOf(property.PropertyType) : null;
                property.ShouldSerialize = (_, value) => !Equals(value, byDefault);
                break;
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs.")]
    private static object DefaultOf(Type type) => RuntimeHelpers.GetUninitializedObject(type);
}
