namespace Venum.Generators.Model;

/// <summary>Who may call a property's init accessor.</summary>
internal enum Setter
{
    None,
    Protected,
    Public,
}
