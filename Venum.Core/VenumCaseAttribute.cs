namespace Venum;

/// <summary>Sets for one case what <see cref="DiscriminatedUnionAttribute"/> sets for all.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumCaseAttribute : Attribute
{
    /// <summary>How JSON holds the data of this case.</summary>
    public CaseFields Fields { get; set; }
}
