using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Parsing;

namespace Venum.Generators.Variants;

/// <summary>Reads and checks how a named variant is stored.</summary>
internal sealed class VariantFormatParser(AttributeArguments arguments)
{
    private static readonly TagFormatSpec s_default = new(Tagging.Adjacent, TagFormatSpec.DefaultTagName, TagFormatSpec.DefaultContentName);

    /// <summary>Null for the default.</summary>
    public TagFormatSpec? Format => Given == s_default ? null : Given;

    private TagFormatSpec Given => new(
        (Tagging)Option("Tagging", (int)s_default.Tagging),
        Option("TagName", s_default.TagName) ?? "",
        Option("ContentName", s_default.ContentName) ?? "");

    public string TagOf(string name) => NamingPolicy.Apply((Naming)Option("Naming", 0), name);

    public void Check(INamedTypeSymbol variant, List<ITypeSymbol> cases, List<string> names, List<Problem> problems)
    {
        var format = Given;
        var remedy = format switch
        {
            { Tagging: Tagging.Internal } =>
                "a variant's value has no room for an internal tag. Choose another Tagging, or use a [DiscriminatedUnion]",
            _ when !SpellingParser.IsStorable(format.TagName) => "give TagName visible text",
            _ when names.GroupBy(TagOf).FirstOrDefault(same => same.Count() > 1) is { } shared =>
                $"Naming gives two cases the tag {CSharp.Literal(shared.Key)}. Rename one",
            _ => FormatRules.OfTag(format),
        };
        if (remedy is not null)
        {
            problems.Add(variant, Rules.InvalidFormat, variant.Name, remedy);
        }
        else if (format.Tagging == Tagging.None)
        {
            UntaggedRules.CheckVariant(variant, cases, problems);
        }
    }

    private T? Option<T>(string name, T byDefault) => arguments.Named(name)?.FirstOrDefault() is { } written
        ? arguments.Model.GetConstantValue(written).Value is T value ? value : default
        : byDefault;
}
