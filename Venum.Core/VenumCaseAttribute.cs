namespace Venum;

/// <summary>Sets how JSON holds one case of a union.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumCaseAttribute : Attribute
{
    /// <summary>How JSON holds the data of this case. Set on a case without data, it has the empty content written.</summary>
    public CaseFields Fields { get; set; }

    /// <summary>
    /// Whether JSON has no tag for this case, which must be the one that <see cref="DiscriminatedUnionAttribute.WhenTagMissing"/> names.
    /// </summary>
    public bool OmitTag { get; set; }
}
