namespace Venum;

/// <summary>Makes a partial record a Java-style enum whose constants are its nested partial records.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumAttribute : Attribute
{
    /// <summary>Whether every constant must call the constructor that the first one calls. The default is true.</summary>
    public bool UniformConstructors { get; set; } = true;

    /// <summary>Whether creating a constant with <c>new</c> is an error. The default is true.</summary>
    public bool PrivateConstructors { get; set; } = true;

    /// <summary>Whether null counts as a constant: <c>ValueOf</c> returns it for an unknown name, and a map has a slot for it.</summary>
    public bool AllowNull { get; set; }

    /// <summary>Whether the constants' arguments are also exposed as <c>const</c> fields.</summary>
    public Retention Retention { get; set; }

    /// <summary>How the constants that have no <see cref="VenumNameAttribute"/> are named.</summary>
    public Naming Naming { get; set; }

    /// <summary>
    /// The <c>nameof</c> of a <see cref="VenumKeyAttribute"/> property that stands for a constant in JSON, requests and schemas.
    /// </summary>
    public string? SerializeAs { get; set; }
}
