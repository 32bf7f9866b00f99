using System.Globalization;
using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>A property or field whose value is just what stands in the JSON.</summary>
/// <param name="Step">Its name or its index in the JSON; null if it is all of that.</param>
/// <param name="WhenMissing">What it reads as where the JSON lacks it, as in rows that are older than it.</param>
internal sealed record StoredMember(object? Step, object? WhenMissing)
{
    /// <summary>The same inside the content of a case.</summary>
    public static StoredMember? Find(CaseShape leaf, MemberInfo member)
    {
        var named = Find(leaf.Type, member);
        if (named is null || leaf.Fields == CaseFields.Named)
        {
            return named;
        }

        var contract = StoredJson.ContractOf(leaf.Type);
        var position = Enumerable.Range(0, leaf.Positions.Count)
            .First(index => named.Step!.Equals(StoredJson.PropertyAt(leaf, index, contract).Name));
        return named with { Step = leaf is { IsBare: true } ? null : position };
    }

    /// <summary>Null if the member is computed, ignored, converted by the user, or changed by the constructor.</summary>
    public static StoredMember? Find(Type owner, MemberInfo member)
    {
        var contract = StoredJson.ContractOf(owner);
        if (contract is not { Kind: JsonTypeInfoKind.Object, NumberHandling: null, PolymorphismOptions: null, OnDeserialized: null })
        {
            return null;
        }

        var property = contract.Properties.FirstOrDefault(candidate => Implements(owner, candidate.AttributeProvider, member));
        if (property is not { Get: not null, CustomConverter: null, NumberHandling: null, IsExtensionData: false }
            || (property.Set is null && property.AssociatedParameter is null)
            || (property.AttributeProvider is PropertyInfo declared && ColumnJson.BackingField(declared) is null))
        {
            return null;
        }

        var trials = new[] { Construct(contract, varies: false), Construct(contract, varies: true) };
        var made = trials
            .Where(trial => trial.Instance is not null)
            .Select(trial => (Value: property.Get(trial.Instance!), trial.Arguments))
            .ToList();
        if (property.AssociatedParameter is { IsMemberInitializer: false } parameter)
        {
            var isUnchanged = made.TrueForAll(trial => trial.Arguments[parameter.Position] is not { } given || given.Equals(trial.Value));
            return isUnchanged ? new StoredMember(property.Name, parameter.DefaultValue ?? DefaultOf(parameter.ParameterType)) : null;
        }

        // Only an instance shows what an initializer gives, and that may depend on the other data.
        return property.IsRequired ? new StoredMember(property.Name, null)
            : made is [var plain, var varied] && Structure.AreEqual(plain.Value, varied.Value)
                ? new StoredMember(property.Name, plain.Value)
            : null;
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

    /// <summary>An instance from default arguments, or from others; none if the constructor refuses them.</summary>
    private static (object? Instance, object?[] Arguments) Construct(JsonTypeInfo contract, bool varies)
    {
        if (contract.ConstructorAttributeProvider is not ConstructorInfo constructor)
        {
            return (DefaultOf(contract.Type), []);
        }

        var types = constructor.GetParameters().Select(parameter => parameter.ParameterType);
        object?[] arguments = [.. types.Select(argument => varies ? Other(argument) : DefaultOf(argument))];
        try
        {
            return (constructor.Invoke(arguments), arguments);
        }
        catch (TargetInvocationException)
        {
            return (null, arguments);
        }
    }

    private static object? Other(Type type) => type.WithoutNullable() switch
    {
        var plain when plain.AsVenum() is { } venum => venum.Constant(venum.Cases[^1]),
        { IsEnum: true } plain => Enum.ToObject(plain, 1),
        var plain when plain == typeof(DateTime) => DateTime.UnixEpoch,
        var plain when plain == typeof(DateTimeOffset) => DateTimeOffset.UnixEpoch,
        var plain when plain.IsAssignableTo(typeof(IConvertible)) && plain.IsSealed =>
            Convert.ChangeType(101, plain, CultureInfo.InvariantCulture),
        _ => DefaultOf(type),
    };

    private static object? DefaultOf(Type type) => Array.CreateInstance(type, 1).GetValue(0);
}
