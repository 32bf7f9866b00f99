#if NET9_0_OR_GREATER
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json.Schemas;

/// <summary>A place in a schema for that of another type.</summary>
/// <param name="Type">The type.</param>
/// <param name="CanBeNull">Whether null may stand there too.</param>
/// <param name="Converted">The property, if it has a converter of its own.</param>
internal sealed record SchemaPlaceholder(Type Type, bool CanBeNull, JsonPropertyInfo? Converted);
#endif
