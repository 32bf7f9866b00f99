using System.ComponentModel;
using Venum.Unions;

namespace Venum.CompilerServices;

/// <summary>For generated code: what the library needs from a variant's type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IVariantType<TSelf> : IVariant, IDescribed
{
    /// <summary>The invalid variant that a move leaves behind.</summary>
    TSelf MovedFrom { get; }
}
