namespace Venum;

/// <summary>When the data of a venum's constants is known.</summary>
public enum Retention
{
    /// <summary>At run time: an argument may be any expression.</summary>
    Runtime,

    /// <summary>At compile time: arguments must be constants, and each constant has them in its <c>Constants</c> class.</summary>
    Class,
}
