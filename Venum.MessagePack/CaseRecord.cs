using System.Reflection;
using MessagePack;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>The data of a union's case, and how to build the case from it.</summary>
internal sealed class CaseRecord
{
    private readonly Type _type;
    private readonly ConstructorInfo _constructor;
    private readonly (ParameterInfo Parameter, CaseMember? Member)[] _parameters;
    private readonly Dictionary<string, CaseMember> _byKey = [];

    public CaseRecord(Type type)
    {
        var all = CaseMember.AllOf(type).ToList();
        _type = type;
        _constructor = ConstructorOf(type);
        _parameters = [.. _constructor.GetParameters().Select(parameter => (parameter, MemberOf(parameter, all)))];
        Members = all.FindAll(member => member.Set is not null || _parameters.Any(pair => pair.Member == member));
        if (Members.FirstOrDefault(member => !_byKey.TryAdd(member.Key, member)) is { } second)
        {
            throw new MessagePackSerializationException($"Two members of {TypeNames.Of(type)} have the key {Messages.Quote(second.Key)}.");
        }
    }

    /// <summary>The members that are stored, which are those that can be restored.</summary>
    public IReadOnlyList<CaseMember> Members { get; }

    public CaseMember? Find(string key) => _byKey.GetValueOrDefault(key);

    public object Create(Dictionary<CaseMember, object?> values)
    {
        if (Members.FirstOrDefault(member => member.IsRequired && !values.ContainsKey(member)) is { } missing)
        {
            throw Lacks(missing);
        }

        var arguments = Array.ConvertAll(_parameters, pair => ArgumentFor(pair.Parameter, pair.Member, values));
        var value = _constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        foreach (var (member, given) in values.Where(entry => !_parameters.Any(pair => pair.Member == entry.Key)))
        {
            member.Set!(value, given);
        }

        (value as IMessagePackSerializationCallbackReceiver)?.OnAfterDeserialize();
        return value;
    }

    private static ConstructorInfo ConstructorOf(Type type)
    {
        var all = type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var candidates = Array.FindAll(all, constructor => constructor.IsPublic);
        return Array.Find(all, constructor => constructor.IsDefined(typeof(SerializationConstructorAttribute)))
            ?? Array.Find(all, constructor => constructor.IsDefined(typeof(System.Text.Json.Serialization.JsonConstructorAttribute)))
            ?? (candidates is [var only] ? only : Array.Find(candidates, IsPrimary) ?? type.GetConstructor(Type.EmptyTypes))
            ?? throw new MessagePackSerializationException(
                $"{TypeNames.Of(type)} has no one public constructor. Mark the one to use with [SerializationConstructor].");
    }

    // A record deconstructs into the parameters of its primary constructor.
    private static bool IsPrimary(ConstructorInfo constructor) => constructor.DeclaringType!.GetMethod(
        "Deconstruct",
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly,
        [.. constructor.GetParameters().Select(parameter => parameter.ParameterType.MakeByRefType())]) is not null;

    private static bool CanBeAbsent(Type type) => Nullable.GetUnderlyingType(type) is not null || TypeShape.Of(type) is OptionalShape;

    /// <summary>Null for a parameter whose member is ignored.</summary>
    private CaseMember? MemberOf(ParameterInfo parameter, List<CaseMember> members)
    {
        var found = members.Find(member => member.Name == parameter.Name)
            ?? members.Find(member => string.Equals(member.Name, parameter.Name, StringComparison.OrdinalIgnoreCase));
        var isIgnored = _type.GetMember(parameter.Name!, BindingFlags.Instance | BindingFlags.Public | BindingFlags.IgnoreCase).Length > 0;
        return found is not null || isIgnored || parameter.HasDefaultValue ? found : throw new MessagePackSerializationException(
            $"{TypeNames.Of(_type)} has no public member for its parameter '{parameter.Name}', so that could not be read back. Add one.");
    }

    private object? ArgumentFor(ParameterInfo parameter, CaseMember? member, Dictionary<CaseMember, object?> values)
    {
        if (member is not null && values.TryGetValue(member, out var given))
        {
            return given;
        }

        return parameter.HasDefaultValue ? Type.Missing
            : member is null || CanBeAbsent(member.Type) ? null
            : throw Lacks(member);
    }

    private MessagePackSerializationException Lacks(CaseMember member) => new(
        $"The content of {TypeNames.Of(_type)} lacks {Messages.Quote(member.Key)}. " +
        "To read data from before it was added, give it a default.");
}
