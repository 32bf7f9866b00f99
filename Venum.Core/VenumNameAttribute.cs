namespace Venum;

/// <summary>Sets the name under which a constant or a union's case is printed, looked up and stored.</summary>
/// <param name="name">The name to use instead of the record's own.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumNameAttribute(string name) : Attribute
{
    /// <summary>The name.</summary>
    public string Name { get; } = name;

    /// <summary>Further spellings that are read but never written, such as former names.</summary>
    public string[] Aliases { get; set; } = [];
}
