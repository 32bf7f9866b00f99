using Venum.CompilerServices;

namespace Venum.Descriptions;

// These let the integrations understand the types of Venum.Collections and Venum.Unions.

internal abstract class SetDescription(Type type, VenumDescription element) : Description(type)
{
    public VenumDescription Element { get; } = element;
}

internal abstract class MapDescription(Type type, VenumDescription key, Type valueType) : Description(type)
{
    /// <summary>The JSON name of the null key. No constant's name is empty.</summary>
    public const string NullKeyName = "";

    public VenumDescription Key { get; } = key;

    public Type ValueType { get; } = valueType;
}

internal abstract class OptionalDescription(Type type, Type valueType) : Description(type)
{
    public Type ValueType { get; } = valueType;
}

/// <summary>A variant or a result. The cases of a generic variant are tagged by index, all others by name.</summary>
internal abstract class VariantDescription(Type type, IReadOnlyList<Member> cases, bool isTaggedByIndex) : Description(type)
{
    public const string TagName = "$type";
    public const string ValueName = "value";

    public IReadOnlyList<Member> Cases { get; } = cases;

    public bool IsTaggedByIndex { get; } = isTaggedByIndex;

    public abstract bool IsValid(object variant);
}

/// <summary>Marks a converter that writes a variant without its tag.</summary>
internal interface IUntaggedConverter;
