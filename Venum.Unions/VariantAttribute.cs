using Venum.CompilerServices;

namespace Venum.Unions;

/// <summary>Makes a partial struct a named variant: one whose cases have names and share their storage.</summary>
/// <param name="cases">The types of the cases.</param>
[AttributeUsage(AttributeTargets.Struct)]
public class VariantAttribute(params Type[] cases) : Attribute
{
    /// <summary>The types of the cases.</summary>
    public IReadOnlyList<Type> Cases { get; } = cases;

    /// <summary>One name for each case, for its members and its JSON tag. The default is the name of its type.</summary>
    public string[] Names { get; set; } = [];

    /// <summary>Where JSON says which case a value is. The default is beside the value; it cannot be inside.</summary>
    public Tagging Tagging { get; set; } = Tagging.Adjacent;

    /// <summary>The JSON property that holds an adjacent tag. The default is <c>$type</c>.</summary>
    public string TagName { get; set; } = TagFormat.DefaultTagName;

    /// <summary>The JSON property that holds the value beside it. The default is <c>value</c>.</summary>
    public string ContentName { get; set; } = TagFormat.DefaultContentName;

    /// <summary>How the tags are made from the names.</summary>
    public Naming Naming { get; set; }
}
