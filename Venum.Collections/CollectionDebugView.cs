using System.Collections;
using System.Diagnostics;

namespace Venum.Collections;

/// <summary>Shows a collection's items, rather than its fields, in the debugger.</summary>
internal sealed class CollectionDebugView(IEnumerable collection)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object?[] Items => [.. collection.Cast<object?>()];
}
