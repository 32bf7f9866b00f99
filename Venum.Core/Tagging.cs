namespace Venum;

/// <summary>Where JSON says which case a value is.</summary>
public enum Tagging
{
    /// <summary>Among the case's properties: <c>{"$type":"Circle","Radius":2}</c>.</summary>
    Internal,

    /// <summary>Beside the content: <c>{"$type":"Circle","value":{"Radius":2}}</c>.</summary>
    Adjacent,

    /// <summary>As the key of the content: <c>{"Circle":{"Radius":2}}</c>, or <c>"Empty"</c>.</summary>
    External,

    /// <summary>Nowhere: <c>{"Radius":2}</c>. The kind of value and the names of its properties decide.</summary>
    None,
}
