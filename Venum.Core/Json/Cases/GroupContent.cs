using System.Text.Json;
using Venum.Json.Patterns;
using Venum.Json.Values;

namespace Venum.Json.Cases;

/// <summary>A nested union that has a tag of its own. Its converter takes the whole object, with the tags around its own.</summary>
internal sealed class GroupContent<TUnion, TGroup>(CompositeConverter<TGroup> converter, JsonSerializerOptions options)
    : CaseContent<TUnion>
    where TGroup : TUnion
{
    public override TUnion Read(ref Utf8JsonReader reader) => (TUnion)converter.ReadBoxed(ref reader, options)!;

    public override void Write(Utf8JsonWriter writer, TUnion value) => converter.Write(writer, (TGroup)value!, options);

    public override IEnumerable<JsonPattern> Patterns(int depth) => ((IHasJsonPatterns)converter).Patterns(depth);
}
