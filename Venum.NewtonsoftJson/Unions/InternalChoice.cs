using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a union as the properties of its case, among which are its tag and those of the unions around it.</summary>
internal sealed class InternalChoice(UnionShape union) : Choice(union, Tagging.Internal)
{
    public override MatchScore Measure(Source value, CaseShape? expected, int depth)
    {
        bool IsOther((UnionShape Union, CaseShape Case) outer) =>
            TagAt(value, outer.Union) is { } tag && !TagLevels.Names(new TagCodec(outer.Union).TextOf(tag), outer.Union, outer.Case);
        if (union.EnclosingTags.Any(IsOther))
        {
            return MatchScore.OfTagProperty(union, expected, tag: null, value.Length);
        }

        return TagAt(value, union) is null && DeclaredCase.WithoutTagAmongOthers(union, expected) is { } implied
            ? MatchScore.OfMissingTag(union, CaseContent.Of(union, implied, value.Serializer).Measure(value, depth), value.Length)
            : MeasureProperty(value, expected);
    }

    public override JsonKinds Kinds(JsonSerializer serializer, int depth) => JsonKinds.Object;

    protected override Found Find(Source source, CaseShape? expected)
    {
        if (source.Token is not JObject properties)
        {
            throw source.Error(Problems.OtherKind(source.Kind));
        }

        CheckEnclosing(source);
        var (member, text) = TagAt(source, union) is { } tag
            ? Tags.Find(tag)
            : (DeclaredCase.WithoutTag(union, expected) ?? throw source.Error(Problems.MissingTag), "");
        if (union.Fallback is not null && UnknownTagIn(member, source) is { } inner)
        {
            (member, text) = (null, inner);
        }

        if (member is null && union.Fallback!.KeepsUnknown)
        {
            DemandEnclosing(source);
        }

        if (member is { Group: null })
        {
            RemoveTags(properties);
        }

        return new Found(member, text, source);
    }

    protected override void WriteCase(Target target, object value, CaseShape member, CaseContent content)
    {
        if (member.Group is not null)
        {
            content.Write(target, value);
            return;
        }

        target.WriteRevised(tree => content.Write(tree, value), written => AddTags((JObject)written, member));
    }

    protected override object ReadFallback(CaseContent content, Source source)
    {
        RemoveTags((JObject)source.Token);
        return ((NamedContent)content).ReadShared(source);
    }

    private static Source? TagAt(Source value, UnionShape level) =>
        (value.Token as JObject)?[level.TagName] is { } tag ? value.At(tag) : null;

    /// <summary>A tag inside the case that is unknown and that no nearer fallback takes, if there is one.</summary>
    private static string? UnknownTagIn(CaseShape? member, Source source)
    {
        if (TagLevels.GroupWithoutFallback(member) is not { } group)
        {
            return null;
        }

        if (TagAt(source, group) is not { } tag)
        {
            return UnknownTagIn(group.WhenTagMissing, source);
        }

        var text = new TagCodec(group).TextOf(tag);
        return text is null || TagLevels.IsUnknown(text, group) ? text : UnknownTagIn(group.FindTag(text, out _), source);
    }

    private void CheckEnclosing(Source source)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            if (TagAt(source, outer) is { } tag && new TagCodec(outer).Find(tag) is var (found, text) && found != group)
            {
                throw source.Error(TagMessages.OtherTag(text, outer.TagOf(group)));
            }
        }
    }

    private void DemandEnclosing(Source source)
    {
        foreach (var (outer, group) in union.EnclosingTags)
        {
            if (!TagLevels.MayLack(outer, group) && TagAt(source, outer) is null)
            {
                throw source.Error(new TagMessages(outer, Tagging.Internal).MissingTag);
            }
        }
    }

    private void RemoveTags(JObject properties)
    {
        properties.Remove(union.TagName);
        foreach (var (outer, _) in union.EnclosingTags)
        {
            properties.Remove(outer.TagName);
        }
    }

    private void AddTags(JObject properties, CaseShape member)
    {
        foreach (var (level, tagged) in Enumerable.Reverse(TagLevels.Of(union, member)))
        {
            if (properties.ContainsKey(level.TagName))
            {
                throw new JsonSerializationException(
                    $"A property of {TypeNames.Of(member.Type)} has the name of the tag, {Messages.Quote(level.TagName)}. " +
                    "Rename one of them.");
            }

            if (!tagged.OmitsTag)
            {
                properties.AddFirst(new JProperty(level.TagName, TagCodec.TokenOf(tagged)));
            }
        }
    }
}
