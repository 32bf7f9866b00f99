namespace Venum.Generators.Model;

/// <summary>Repeats the enum of Venum.Core, which the generator does not reference.</summary>
internal enum Tagging
{
    Internal,
    Adjacent,
    External,
    None,
}
