using Venum.CompilerServices;

namespace Venum;

/// <summary>Makes a partial record a closed union whose cases are its nested partial records.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DiscriminatedUnionAttribute : Attribute
{
    /// <summary>Where JSON says which case a value is. The default is among the case's properties.</summary>
    public Tagging Tagging { get; set; }

    /// <summary>The JSON property that holds the case's name. The default is <c>$type</c>.</summary>
    /// <remarks>A nested union that sets another name is one case to the union around it, and adds a tag of its own.</remarks>
    public string TagName { get; set; } = TagFormat.DefaultTagName;

    /// <summary>The JSON property that holds the content beside an adjacent tag. The default is <c>value</c>.</summary>
    public string ContentName { get; set; } = TagFormat.DefaultContentName;

    /// <summary>How JSON holds the data of a case. The default is as properties.</summary>
    public CaseFields Fields { get; set; }

    /// <summary>How the cases that have no <see cref="VenumNameAttribute"/> are named.</summary>
    public Naming Naming { get; set; }

    /// <summary>The <c>nameof</c> of the case that an object without its internal tag is.</summary>
    public string? WhenTagMissing { get; set; }

    /// <summary>Whether arrays, lists, sets and dictionaries in the cases compare, hash and print by their content.</summary>
    public bool StructuralEquality { get; set; }

    /// <summary>Whether a value converts to the one case that holds just its type.</summary>
    public bool ImplicitConversions { get; set; }
}
