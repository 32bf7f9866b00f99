using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Json;
using Venum.Lookup;

namespace Venum.Descriptions;

/// <summary>A discriminated union, for code that does not know it at compile time.</summary>
internal abstract class UnionDescription(Type type, string tagName, Member[] cases) : Description(type)
{
    public string TagName { get; } = tagName;

    public NameIndex Names { get; } = new(type, cases);

    /// <summary>The value that stands for unknown tags, if there is one.</summary>
    public abstract object? Fallback { get; }
}

internal sealed class UnionDescription<T>(string tagName, UnionCase<T>[] cases, Func<T>? fallback) : UnionDescription(typeof(T), tagName, [.. cases])
    where T : class
{
    public UnionCase<T>[] Cases { get; } = cases;

    public override T? Fallback => fallback?.Invoke();

    internal override JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options) =>
        new UnionConverter<T>(this, options, typeToConvert == Type ? null : Array.FindIndex(Cases, candidate => candidate.Type == typeToConvert));
}
