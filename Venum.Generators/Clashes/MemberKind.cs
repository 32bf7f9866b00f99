namespace Venum.Generators.Clashes;

/// <summary>The kinds of member, as far as they differ in what they clash with.</summary>
internal enum MemberKind
{
    /// <summary>A method, an operator, a constructor or an accessor.</summary>
    Method,

    /// <summary>A property, a field or an event.</summary>
    Data,

    /// <summary>A nested type, or a type parameter.</summary>
    Type,

    /// <summary>A generated property of this name takes the place of the compiler's.</summary>
    PositionalParameter,

    /// <summary>The name of the owner itself, which no member may have.</summary>
    OwnName,

    /// <summary>A type parameter of a type around the owner, which a nested type would hide.</summary>
    OuterTypeParameter,
}
