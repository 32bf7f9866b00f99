using System.Text.Json.Nodes;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Saving;

// The part that looks inside unions and variants, whatever their tagging.
internal sealed partial class UnknownKeeper
{
    private static CaseShape? CaseOf(TaggedShape shape, JsonNode? json)
    {
        CaseShape? member = null;
        return json is not null && ReadsAs(() => (member = shape.CaseOf(Read(json, shape.Type)!)) is not null) ? member : null;
    }

    /// <summary>A converter on a variant may have taken its tag.</summary>
    private static Tagging TaggingOf(TaggedShape shape) =>
        shape is VariantShape && StoredJson.IsUntagged(shape.Type) ? Tagging.None : shape.Tagging;

    private JsonNode? MergeChoice(TaggedShape shape, JsonNode? stored, JsonNode fresh)
    {
        // A fallback that keeps what is unknown writes it back by itself.
        if (!StoredJson.IsWrittenByVenum(shape.Type) || CaseOf(shape, fresh) is not { KeepsUnknown: false } member)
        {
            return fresh.DeepClone();
        }

        stored = CaseOf(shape, stored) == member ? stored : null;
        if (member.Group is { } group)
        {
            return MergeChoice(group, stored, fresh);
        }

        _fallbacksMet += member == shape.Fallback ? 1 : 0;
        if (shape.Tagging == Tagging.Internal)
        {
            return MergeWithTag(shape, member, stored as JsonObject, fresh.AsObject());
        }

        var (old, current) = (Envelope.Open(shape, TaggingOf(shape), stored), Envelope.Open(shape, TaggingOf(shape), fresh));
        if (current is null || (member == shape.Fallback && stored is not null))
        {
            return (stored ?? fresh).DeepClone();
        }

        var content = shape is VariantShape
            ? Merge(member.Type, old?.Content, current.Content)
            : MergeContent(member, old?.Content, current.Content);
        return (old ?? current).Around(content);
    }

    private JsonObject MergeWithTag(TaggedShape union, CaseShape member, JsonObject? stored, JsonObject fresh)
    {
        var merged = MergeProperties(StoredJson.ContractOf(member.Type), stored, fresh);
        foreach (var (name, value) in stored ?? [])
        {
            // The fallback has only the properties that all cases share.
            if (name == union.TagName || (member == union.Fallback && !merged.ContainsKey(name)))
            {
                merged[name] = value?.DeepClone();
            }
        }

        return merged;
    }

    private JsonNode? MergeContent(CaseShape member, JsonNode? stored, JsonNode? fresh)
    {
        var contract = StoredJson.ContractOf(member.Type);
        JsonNode? MergeAt(int position, JsonNode? old, JsonNode? value) =>
            MergeValue(StoredJson.PropertyAt(member, position, contract), old, value);

        return member switch
        {
            { Fields: CaseFields.Named } => MergeProperties(contract, stored as JsonObject, fresh!.AsObject()),
            { IsBare: true } => MergeAt(0, stored, fresh),
            _ => new JsonArray(
                [.. fresh!.AsArray().Select((value, index) => MergeAt(index, (stored as JsonArray)?.ElementAtOrDefault(index), value))]),
        };
    }
}
