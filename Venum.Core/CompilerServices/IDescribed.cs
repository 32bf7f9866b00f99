using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: a concrete type that describes itself, even on an uninitialized instance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDescribed
{
    /// <summary>Describes the type, not the value.</summary>
    Description Describe();
}
