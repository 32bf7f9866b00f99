using System.Text.Json;

namespace Venum.Json.Tokens;

/// <summary>The limit on nesting that the options set.</summary>
internal static class MaxDepth
{
    public const int ByDefault = 64;

    public static int Of(JsonSerializerOptions options) => options.MaxDepth == 0 ? ByDefault : options.MaxDepth;
}
