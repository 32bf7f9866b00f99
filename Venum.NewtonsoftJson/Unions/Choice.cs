using System.Reflection;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;
using Venum.Unions;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a union, a variant or a result. Each tagging says where the tag and the content are.</summary>
internal abstract class Choice(TaggedShape shape)
{
    private static readonly ConditionalWeakTable<TaggedShape, Choice> s_known = [];

    public TaggedShape Shape => shape;

    protected Tags Tags { get; } = new(shape);

    public static Choice Of(TaggedShape shape) => s_known.GetValue(shape, Create);

    public object Read(Source source, Type declared)
    {
        var expected = shape is UnionShape ? shape.Cases.FirstOrDefault(member => member.Type == declared) : null;
        var (member, tag, content) = Find(source, expected);
        if (expected is not null && expected != (member ?? shape.Fallback))
        {
            throw source.Error(
                $"The value is {Messages.Quote(member?.Name ?? tag)}, but only {Messages.Quote(expected.Name)} is accepted here.");
        }

        if (member is not null)
        {
            return Content.Of(shape, member, source.Serializer).Read(content, source);
        }

        var fallback = shape.Fallback!;
        return fallback.KeepsUnknown
            ? new KeptCases(fallback, source.Serializer).Read(tag, source)
            : ReadFallback(Content.Of(shape, fallback, source.Serializer), source);
    }

    public void Write(Target target, object value)
    {
        if (shape is VariantShape variant && !variant.IsValid(value))
        {
            throw new JsonSerializationException(
                $"This {TypeNames.Of(shape.Type)} is invalid, so it has no JSON. Assign it a value first.", (value as IVariant)?.Error!);
        }

        var member = shape.CaseOf(value);
        if (member.KeepsUnknown)
        {
            new KeptCases(member, target.Serializer).Write(target, value, CheckIsUnknown);
        }
        else
        {
            WriteCase(target, value, member, Content.Of(shape, member, target.Serializer));
        }
    }

    /// <summary>How well a value fits, where this is itself a case of something without tags.</summary>
    public abstract Fit Measure(Source value, CaseShape? expected, int depth);

    public abstract JsonKinds Kinds(JsonSerializer serializer, int depth);

    /// <summary>The case and its content. The case is null where the fallback stands for the value.</summary>
    protected abstract Found Find(Source source, CaseShape? expected);

    protected abstract void WriteCase(Target target, object value, CaseShape member, Content content);

    protected virtual object ReadFallback(Content content, Source source) => content.Read(content: null, source);

    /// <summary>The fit of a value whose tag is in a property.</summary>
    protected Fit MeasureProperty(Source value, CaseShape? expected) =>
        (value.Token as JObject)?[shape.TagName] is { } tag && Tags.RankOf(value.At(tag), expected) is var rank and not Rank.Misses
            ? new Fit(rank)
            : Fit.Miss(value, $"lacks one of its tags in {Messages.Quote(shape.TagName)}");

    private static Choice Create(TaggedShape shape) => (IsMarkedUntagged(shape.Type) ? Tagging.None : shape.Tagging) switch
    {
        Tagging.Internal => new InternalChoice(shape),
        Tagging.Adjacent => new AdjacentChoice(shape),
        Tagging.External => new ExternalChoice(shape),
        _ => new UntaggedChoice(shape),
    };

    private static bool IsMarkedUntagged(Type type) =>
        type.GetCustomAttribute<System.Text.Json.Serialization.JsonConverterAttribute>()?.ConverterType ==
         typeof(UntaggedVariantJsonConverter);

    // One that a user has made, or that another union has read, may be a known case here.
    private void CheckIsUnknown(Source written, string tag)
    {
        var found = Find(written, expected: null);
        if (found.Case is not null || found.Tag != tag)
        {
            throw new JsonSerializationException(
                $"A {TypeNames.Of(shape.Type)} would not read this JSON back as an unknown case with the tag {Messages.Quote(tag)}. " +
                "Deserialize the JSON to get its case.");
        }
    }

    /// <param name="Case">The case, or null if it is unknown.</param>
    /// <param name="Tag">The text of the tag.</param>
    /// <param name="Content">The content, unless it is left out.</param>
    protected readonly record struct Found(CaseShape? Case, string Tag, Source? Content);
}
