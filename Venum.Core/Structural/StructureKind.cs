namespace Venum.Structural;

/// <summary>How a value is taken apart, to be compared or printed by its content.</summary>
internal enum StructureKind
{
    /// <summary>The value has its own equality.</summary>
    Own,
    List,
    Set,
    Dictionary,
    Entry,
    Tuple,
    Optional,
    Variant,
}
