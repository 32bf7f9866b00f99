namespace Venum.Generators.Exhaustiveness;

/// <summary>The ways in which a pattern reaches a part of a value.</summary>
internal enum StepKind
{
    /// <summary>A property or a field.</summary>
    Member,

    /// <summary>An element of a tuple, or an output of a hand-written Deconstruct.</summary>
    Position,

    /// <summary>An element of a list; a negative index counts from the end.</summary>
    Element,

    /// <summary>The value inside a native union.</summary>
    Content,

    /// <summary>Something that the check cannot relate to anything else.</summary>
    Opaque,
}
