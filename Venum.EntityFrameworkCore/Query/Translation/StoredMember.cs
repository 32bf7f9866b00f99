using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using Venum.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>A property or field whose value is just what stands in the JSON.</summary>
/// <param name="Name">Its name in the JSON.</param>
/// <param name="WhenMissing">What it reads as where the JSON lacks it, as in rows that are older than it.</param>
internal sealed record StoredMember(string Name, object? WhenMissing)
{
    /// <summary>Null if the member is computed, ignored, or converted by the user.</summary>
    public static StoredMember? Find(Type owner, MemberInfo member)
    {
        var contract = StoredJson.Options.GetTypeInfo(owner);
        if (contract is not { Kind: JsonTypeInfoKind.Object, NumberHandling: null, PolymorphismOptions: null, OnDeserialized: null })
        {
            return null;
        }

        var property = contract.Properties.FirstOrDefault(candidate => Implements(owner, candidate.AttributeProvider, member));
        if (property is not { Get: not null, CustomConverter: null, NumberHandling: null, IsExtensionData: false }
            || (property.Set is null && property.AssociatedParameter is null)
            || (property.AttributeProvider is PropertyInfo declared && StoredJson.BackingField(declared) is null))
        {
            return null;
        }

        try
        {
            return new StoredMember(property.Name, ValueWhenMissing(contract, property));
        }
        catch (TargetInvocationException)
        {
            return null;
        }
    }

    private static bool Implements(Type owner, ICustomAttributeProvider? candidate, MemberInfo member)
    {
        if (candidate is not PropertyInfo { GetMethod: { } getter } || member is not PropertyInfo { GetMethod: { } wanted })
        {
            return candidate is FieldInfo field && field.HasSameMetadataDefinitionAs(member);
        }

        if (member.DeclaringType is { IsInterface: true } contract)
        {
            var map = owner.GetInterfaceMap(contract);
            wanted = map.TargetMethods[Array.IndexOf(map.InterfaceMethods, wanted)];
        }

        return getter.GetBaseDefinition().HasSameMetadataDefinitionAs(wanted.GetBaseDefinition());
    }

    private static object? ValueWhenMissing(JsonTypeInfo contract, JsonPropertyInfo property)
    {
        if (property.IsRequired)
        {
            return null;
        }

        if (property.AssociatedParameter is { } parameter)
        {
            return parameter.DefaultValue ?? DefaultOf(parameter.ParameterType);
        }

        // Only an instance shows what the property's initializer gives.
        var instance = contract.ConstructorAttributeProvider is ConstructorInfo constructor
            ? constructor.Invoke([.. constructor.GetParameters().Select(unbound => unbound.HasDefaultValue ? unbound.DefaultValue : null)])
            : DefaultOf(contract.Type);
        return instance is null ? null : property.Get!(instance);
    }

    private static object? DefaultOf(Type type) => Array.CreateInstance(type, 1).GetValue(0);
}
