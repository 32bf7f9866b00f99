using Venum.Text;

namespace Venum.Json.Errors;

/// <summary>The error for a type that a source-generated context lacks.</summary>
internal static class MissingMetadata
{
    public static NotSupportedException For(Type type) =>
        new($"The JSON context has no metadata for {TypeNames.Of(type)}. Add [JsonSerializable(typeof({TypeNames.Of(type)}))] to it.");
}
