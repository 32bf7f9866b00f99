using System.Collections.Concurrent;
using System.Text.Json;
using Venum.Json.Shared;
using Venum.Shapes;

namespace Venum.Json.Tags;

/// <summary>
/// The other internal tags of a union's objects: those of the unions around it, and those of its groups. They may come in any order,
/// so each method takes a reader at the start of the object.
/// </summary>
internal sealed class NestedTags(UnionShape union, JsonSerializerOptions options)
{
    private readonly ConcurrentDictionary<UnionShape, InternalTag> _tags = [];

    /// <summary>Null for a union whose objects have only its own tag.</summary>
    public static NestedTags? Of(TaggedShape shape, JsonSerializerOptions options) =>
        shape is UnionShape union && (union.EnclosingTags.Count > 0 || union.Cases.Any(member => member.Group is not null))
            ? new NestedTags(union, options)
            : null;

    /// <summary>Refuses an object whose tag names another case of a union around this one. Such a tag may be left out.</summary>
    public void CheckEnclosing(Utf8JsonReader start)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            var tag = TagOf(outer);
            var ahead = start;
            if (tag.TrySeek(ref ahead) && tag.Tags.Find(ref ahead) != group.Index)
            {
                throw new JsonException(TagMessages.OtherTag(tag.Tags.Excerpt(ref ahead)!, outer.TagOf(group)));
            }

            tag.SkipObject(start, group.Index);
        }
    }

    /// <summary>Refuses an unknown case that lacks such a tag.</summary>
    public void DemandEnclosing(Utf8JsonReader start)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            var ahead = start;
            if (!TagLevels.MayLack(outer, group) && !TagOf(outer).TrySeek(ref ahead))
            {
                throw new JsonException(TagOf(outer).Problems.MissingTag);
            }
        }
    }

    public bool HasOtherEnclosing(Utf8JsonReader start)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            var ahead = start;
            if (TagOf(outer).TrySeek(ref ahead) && !TagLevels.Names(TagOf(outer).Tags.Excerpt(ref ahead), outer, group))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves the reader to a tag inside a case that is unknown and that no nearer fallback takes, if there is one.</summary>
    public bool TrySeekUnknown(CaseShape? member, ref Utf8JsonReader reader)
    {
        while (TagLevels.GroupWithoutFallback(member) is { } group)
        {
            var ahead = reader;
            if (!TagOf(group).TrySeek(ref ahead))
            {
                member = group.WhenTagMissing;
                continue;
            }

            var text = TagOf(group).Tags.Excerpt(ref ahead);
            if (text is not null && TagLevels.IsUnknown(text, group))
            {
                reader = ahead;
                return true;
            }

            member = text is null ? null : group.FindTag(text, out _);
        }

        return false;
    }

    public void WriteEnclosing(Utf8JsonWriter writer)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            TagOf(outer).Write(writer, group.Index);
        }
    }

    private InternalTag TagOf(UnionShape level) =>
        _tags.GetOrAdd(level, static (shape, options) => new InternalTag(new TagCodec(shape), options), options);
}
