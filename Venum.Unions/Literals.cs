using Venum.Text;

namespace Venum.Unions;

/// <summary>Stops a serializer at <see cref="Optional.None"/> or a half of a result, which it would write as an empty object.</summary>
internal static class Literals
{
    public static NotSupportedException NoJson(string written, string typed) =>
        new($"{written} has not become an optional or a result yet, so it has no JSON. Give it its type, as in {typed}.");

    public static NotSupportedException NoJson<T>(string half) =>
        NoJson($"Result.{half}<{TypeNames.Of(typeof(T))}>(...)", $"Result<T, TError>.{half}(...)");
}
