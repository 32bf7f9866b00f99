namespace Venum.Generators.Variants;

/// <summary>Where a variant keeps the value of a case.</summary>
internal enum Storage
{
    /// <summary>In the bytes that all unmanaged cases share.</summary>
    Overlapped,

    /// <summary>In the field that all reference cases share.</summary>
    Reference,

    /// <summary>In a field of its own, since it is a struct that holds, or may hold, references.</summary>
    OwnField,
}
