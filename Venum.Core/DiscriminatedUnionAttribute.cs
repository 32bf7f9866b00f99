namespace Venum;

/// <summary>Makes a partial record a closed union whose cases are its nested partial records.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DiscriminatedUnionAttribute : Attribute
{
    /// <summary>The JSON property that holds the case's name. The default is <c>$type</c>.</summary>
    public string TagName { get; set; } = "$type";

    /// <summary>Whether arrays, lists, sets and dictionaries in the cases compare, hash and print by their content.</summary>
    public bool StructuralEquality { get; set; }

    /// <summary>Whether a value converts to the one case that holds just its type.</summary>
    public bool ImplicitConversions { get; set; }
}
