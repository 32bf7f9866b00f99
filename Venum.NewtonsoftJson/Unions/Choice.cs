using System.Reflection;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;
using Venum.Text;
using Venum.Unions;

namespace Venum.NewtonsoftJson;

/// <summary>Stores a union, a variant or a result. Each tagging says where the tag and the content are.</summary>
internal abstract class Choice(TaggedShape shape, Tagging tagging)
{
    private static readonly ConditionalWeakTable<TaggedShape, Choice> s_known = [];

    public TaggedShape Shape => shape;

    protected TagCodec Tags { get; } = new(shape);

    protected TagMessages Problems { get; } = new(shape, tagging);

    public static Choice Of(TaggedShape shape) => s_known.GetValue(shape, Create);

    public object Read(Source source, Type declared)
    {
        var expected = DeclaredCase.Of(shape, declared);
        var (member, tag, content) = Find(source, expected);
        if (expected is not null && !DeclaredCase.Accepts(expected, member))
        {
            throw source.Error(Problems.OtherCase(expected, member, tag));
        }

        if (member is not null)
        {
            return CaseContent.Of(shape, member, source.Serializer).Read(content, source)
                ?? throw source.Error(Problems.MissingContent(member));
        }

        var fallback = shape.Fallback!;
        return fallback.KeepsUnknown
            ? new KeptCases(fallback, source.Serializer).Read(tag, source)
            : ReadFallback(CaseContent.Of(shape, fallback, source.Serializer), source);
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
            WriteCase(target, value, member, CaseContent.Of(shape, member, target.Serializer));
        }
    }

    /// <summary>How well a value fits, where this is itself a case of something without tags.</summary>
    public abstract MatchScore Measure(Source value, CaseShape? expected, int depth);

    public abstract JsonKinds Kinds(JsonSerializer serializer, int depth);

    /// <summary>The case and its content. The case is null where the fallback stands for the value.</summary>
    protected abstract Found Find(Source source, CaseShape? expected);

    protected abstract void WriteCase(Target target, object value, CaseShape member, CaseContent content);

    protected virtual object ReadFallback(CaseContent content, Source source) =>
        content.Read(content: null, source) ?? throw source.Error(Problems.MissingContent(shape.Fallback!));

    /// <summary>The score of a value whose tag is in a property.</summary>
    protected MatchScore MeasureProperty(Source value, CaseShape? expected)
    {
        var tag = (value.Token as JObject)?[shape.TagName] is { } token ? Tags.TextOf(value.At(token)) : null;
        return MatchScore.OfTagProperty(shape, expected, tag, value.Length);
    }

    private static Choice Create(TaggedShape shape) => (IsMarkedUntagged(shape.Type) ? Tagging.None : shape.Tagging) switch
    {
        Tagging.Internal => new InternalChoice((UnionShape)shape),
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
            throw new JsonSerializationException(Problems.NotUnknown(tag));
        }
    }

    /// <param name="Case">The case, or null if it is unknown.</param>
    /// <param name="Tag">The text of the tag.</param>
    /// <param name="Content">The content, unless it is left out.</param>
    protected readonly record struct Found(CaseShape? Case, string Tag, Source? Content);
}
