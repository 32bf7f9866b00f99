namespace Venum.Unions;

/// <summary>Why a variant holds no value.</summary>
public enum InvalidReason
{
    /// <summary>It is <c>default</c>, a new array's element or an unassigned field.</summary>
    Uninitialized,

    /// <summary>The factory given to <c>Try</c> threw.</summary>
    ConstructionThrew,

    /// <summary>It is the result of <c>Copy</c>, and cloning the value threw.</summary>
    CopyThrew,

    /// <summary><c>Move</c> handed its value on.</summary>
    MovedFrom,
}
