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
}
