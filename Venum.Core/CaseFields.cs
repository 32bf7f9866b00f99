namespace Venum;

/// <summary>How JSON holds the data of a case.</summary>
public enum CaseFields
{
    /// <summary>As properties: <c>{"Width":3,"Height":4}</c>.</summary>
    Named,

    /// <summary>In the order of the parameters: <c>[2]</c>, <c>[3,4]</c>.</summary>
    Array,

    /// <summary>The same, but a single value stands alone: <c>2</c>, <c>[3,4]</c>.</summary>
    Unwrapped,
}
