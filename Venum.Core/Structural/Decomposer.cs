using System.Collections;
using System.Collections.Immutable;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Venum.Shapes;

namespace Venum.Structural;

/// <summary>
/// Takes values of one type apart. It goes by the type at run time, since a set may be declared as any collection or as a type parameter.
/// </summary>
internal sealed class Decomposer
{
    private static readonly ConditionalWeakTable<Type, Decomposer> s_known = [];
    private static readonly string[] s_ofCollections =
        ["Item", "Count", "Length", "Capacity", "IsEmpty", "Keys", "Values", "IsReadOnly", "IsFixedSize", "IsSynchronized", "SyncRoot"];

    private readonly Type _type;
    private readonly TypeShape? _shape;
    private readonly object? _unusable;

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor runs.")]
    private Decomposer(Type type)
    {
        (_type, _shape) = (type, TypeShape.Of(type));
        Kind = _shape switch
        {
            SetShape => StructureKind.Set,
            MapShape => StructureKind.Dictionary,
            OptionalShape => StructureKind.Optional,
            VariantShape => StructureKind.Variant,
            not null => StructureKind.Own,
            null => KindOf(type),
        };
        _unusable = Is(type, typeof(ImmutableArray<>)) || Is(type, typeof(ArraySegment<>))
            ? RuntimeHelpers.GetUninitializedObject(type)
            : null;
    }

    public StructureKind Kind { get; }

    public static Decomposer Of(object value) => s_known.GetValue(value.GetType(), static type => new Decomposer(type));

    /// <summary>The value, or null for the default of a struct that cannot be enumerated.</summary>
    public static object? OrNull(object? value) => value is ValueType && value.Equals(Of(value)._unusable) ? null : value;

    /// <summary>The values inside. A variant's first is the position of its case.</summary>
    public IEnumerable<object?> Parts(object value) => (Kind, _shape) switch
    {
        (StructureKind.Entry, _) => PartsOfEntry(value),
        (StructureKind.Tuple, _) => Enumerable.Range(0, ((ITuple)value).Length).Select(index => ((ITuple)value)[index]),
        (_, OptionalShape optional) => optional.GetValue(value) is { } present ? [present] : [],
        (_, VariantShape variant) => [variant.CaseOf(value).Index, variant.GetValue(value)],
        _ => ((IEnumerable)value).Cast<object?>(),
    };

    /// <summary>An invalid variant has no parts.</summary>
    public bool HasOwnEquality(object value) => Kind == StructureKind.Own || (_shape is VariantShape variant && !variant.IsValid(value));

    private static bool Is(Type type, Type definition) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    private static bool IsOfDotNet(Type type) => type.Namespace?.Split('.')[0] == nameof(System);

    /// <summary>Whether a user's type has an equality of its own, or shows data that a mere collection has not.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Where they are trimmed, the items alone count.")]
    private static bool IsMoreThanItems(Type type) => type.GetMembers(BindingFlags.Instance | BindingFlags.Public)
        .Where(member => !IsOfDotNet(member.DeclaringType!))
        .Any(member => member is MethodInfo { Name: nameof(Equals) }
            || (member is PropertyInfo or FieldInfo && !s_ofCollections.Contains(member.Name)));

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Naming the interfaces here keeps them.")]
    private static StructureKind KindOf(Type type)
    {
        var interfaces = type.GetInterfaces();
        bool Has(params Type[] wanted) => interfaces.Any(part => wanted.Any(other => part == other || Is(part, other)));
        var isOfDotNet = IsOfDotNet(type);
        return type switch
        {
            { IsArray: true } => StructureKind.List,
            _ when Is(type, typeof(ContentList<>)) => StructureKind.List,
            _ when !isOfDotNet && (Has(typeof(IEquatable<>)) || IsMoreThanItems(type)) => StructureKind.Own,

            // These give only their keys.
            _ when type.IsAssignableTo(typeof(NameObjectCollectionBase)) => StructureKind.Own,
            _ when Is(type, typeof(KeyValuePair<,>)) || type == typeof(DictionaryEntry) => StructureKind.Entry,
            _ when isOfDotNet && Has(typeof(ITuple)) => StructureKind.Tuple,
            _ when Has(typeof(IDictionary), typeof(IDictionary<,>), typeof(IReadOnlyDictionary<,>)) => StructureKind.Dictionary,
            _ when Has(typeof(ISet<>), typeof(IReadOnlySet<>), typeof(IImmutableSet<>)) => StructureKind.Set,

            // A query is no collection, though some of LINQ's look like one: it may give other items each time.
            { Namespace: "System.Linq" } => StructureKind.Own,
            _ when Has(typeof(ICollection), typeof(ICollection<>), typeof(IReadOnlyCollection<>)) => StructureKind.List,
            _ when Has(typeof(IImmutableQueue<>), typeof(IImmutableStack<>)) => StructureKind.List,
            _ => StructureKind.Own,
        };
    }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<,>))]
    [UnconditionalSuppressMessage("Trimming", "IL2080", Justification = "The dependency keeps the properties.")]
    private object?[] PartsOfEntry(object value) => value is DictionaryEntry entry
        ? [entry.Key, entry.Value]
        : [_type.GetProperty("Key")!.GetValue(value), _type.GetProperty("Value")!.GetValue(value)];
}
