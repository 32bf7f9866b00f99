using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using MessagePack;

namespace Venum.MessagePack;

/// <summary>A property or a field of a case.</summary>
internal sealed class CaseMember(MemberInfo member)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private Codec? _codec;

    public string Name => member.Name;

    public string Key { get; } = member.GetCustomAttribute<KeyAttribute>()?.StringKey
        ?? member.GetCustomAttribute<DataMemberAttribute>()?.Name
        ?? member.Name;

    public Type Type { get; } = (member as PropertyInfo)?.PropertyType ?? ((FieldInfo)member).FieldType;

    public bool IsRequired { get; } = member.IsDefined(typeof(RequiredMemberAttribute));

    /// <summary>Null for a member that is computed.</summary>
    public Action<object, object?>? Set { get; } = SetterOf(member);

    public Codec Codec => _codec ??= Codec.Of(Type, UserFormatter());

    /// <summary>The public members and those that an attribute asks for, from the outermost base to the case.</summary>
    public static IEnumerable<CaseMember> AllOf(Type type)
    {
        List<MemberInfo> members = [];
        for (var owner = type; owner is not null; owner = owner.BaseType)
        {
            var own = owner.GetProperties(Declared).OrderBy(property => property.MetadataToken)
                .Concat<MemberInfo>(owner.GetFields(Declared));
            var unhidden = own.Where(candidate => IsVisible(candidate) && !members.Exists(hiding => hiding.Name == candidate.Name));
            members.InsertRange(0, [.. unhidden]);
        }

        return members.Where(candidate => !IsIgnored(candidate)).Select(candidate => new CaseMember(candidate));
    }

    public object? Get(object owner) => member is PropertyInfo property
        ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, binder: null, index: null, culture: null)
        : ((FieldInfo)member).GetValue(owner);

    private static bool IsVisible(MemberInfo candidate)
    {
        var isAskedFor = candidate.IsDefined(typeof(KeyAttribute)) || candidate.IsDefined(typeof(DataMemberAttribute));
        return candidate is PropertyInfo property
            ? property.GetMethod is { } getter && getter.GetParameters().Length == 0 && (getter.IsPublic || isAskedFor)
            : ((FieldInfo)candidate).IsPublic || isAskedFor;
    }

    private static bool IsIgnored(MemberInfo candidate) =>
        candidate.IsDefined(typeof(IgnoreMemberAttribute), inherit: true)
        || candidate.IsDefined(typeof(IgnoreDataMemberAttribute), inherit: true);

    private static Action<object, object?>? SetterOf(MemberInfo? target) => target switch
    {
        PropertyInfo { CanWrite: true } property =>
            (owner, value) => property.SetValue(owner, value, BindingFlags.DoNotWrapExceptions, binder: null, index: null, culture: null),
        PropertyInfo property => SetterOf(property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", Declared)),
        FieldInfo field => field.SetValue,
        _ => null,
    };

    private object? UserFormatter() => member.GetCustomAttribute<MessagePackFormatterAttribute>() is { } attribute
        ? Activator.CreateInstance(attribute.FormatterType, attribute.Arguments)
        : null;
}
