namespace Venum.Generators.Model;

/// <summary>Whether printing a member's value prints that member again, on a value that is computed anew each time.</summary>
internal enum Repetition
{
    Never,
    Possibly,
    Always,
}
