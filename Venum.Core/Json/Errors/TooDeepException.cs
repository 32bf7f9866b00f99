using System.Text.Json;

namespace Venum.Json.Errors;

/// <summary>The error of writing a value that is nested past the limit.</summary>
internal sealed class TooDeepException(Exception? cause = null) : JsonException(
    "The value is nested deeper than MaxDepth allows, or it contains itself. Raise MaxDepth, or break the cycle with [JsonIgnore]: " +
    "no ReferenceHandler sees through a union, a variant, an optional or a map.",
    cause);
