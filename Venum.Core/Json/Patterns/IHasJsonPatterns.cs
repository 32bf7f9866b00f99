namespace Venum.Json.Patterns;

/// <summary>A converter that knows how its JSON can look.</summary>
internal interface IHasJsonPatterns
{
    /// <param name="depth">How many untagged types have been passed without entering the JSON.</param>
    IEnumerable<JsonPattern> Patterns(int depth);
}
