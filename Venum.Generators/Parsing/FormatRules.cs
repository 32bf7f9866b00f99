using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reports each combination of a union's options that could not be written and read back.</summary>
internal static class FormatRules
{
    private static readonly string[] s_sharedOptions = ["Tagging", "ContentName"];

    // The serializer refuses these on a type that has a converter.
    private static readonly string[] s_needPlainObject = ["JsonNumberHandling", "JsonUnmappedMemberHandling", "JsonObjectCreationHandling"];

    public static void Check(INamedTypeSymbol root, List<Problem> problems)
    {
        var ofUnions = root.Family().Where(part => part.IsUnion())
            .Select(union => (Owner: union, Remedy: union.IsSameAs(root) ? OfTagOwner(root) : OfGroup(union, root)));
        var ofCases =
            from owner in root.TagOwners()
            let members = owner.SoundTaggedCases().ToList()
            from member in members
            select (Owner: member, Remedy: OfNumber(member, members) ?? OfOmittedTag(member, owner) ?? OfCase(member));
        var faults = ofUnions.Concat(ofCases).Where(fault => fault.Remedy is not null).ToList();
        faults.ForEach(fault => problems.Add(fault.Owner, Rules.InvalidFormat, fault.Owner.Name, fault.Remedy!));
        if (faults.Count == 0 && StoredFormats.TaggingOf(root) == Tagging.None)
        {
            UntaggedRules.CheckUnion([.. root.SoundLeaves()], problems);
        }
    }

    /// <summary>What a union and a named variant have in common.</summary>
    public static string? OfTag(TagFormatSpec format) => format switch
    {
        { Tagging: < Tagging.Internal or > Tagging.None } => "choose one of the named values of Tagging",
        { Tagging: Tagging.External or Tagging.None, TagName: not TagFormatSpec.DefaultTagName } =>
            $"remove TagName, since Tagging.{format.Tagging} has no such property",
        { Tagging: not Tagging.Adjacent, ContentName: not TagFormatSpec.DefaultContentName } =>
            "remove ContentName, or set Tagging.Adjacent",
        { Tagging: Tagging.Adjacent } when format.TagName.Equals(format.ContentName, StringComparison.OrdinalIgnoreCase) =>
            "give TagName and ContentName different names",
        _ when !SpellingParser.IsStorable(format.ContentName) => "give ContentName visible text",
        _ => null,
    };

    private static string? OfTagOwner(INamedTypeSymbol owner)
    {
        var format = FormatParser.OfUnion(owner);
        if (FormatParser.Text(owner, "WhenTagMissing", null) is not { } name)
        {
            return OfTag(format);
        }

        return OfTag(format) ?? FormatParser.CasesWhenTagMissing(owner) switch
        {
            _ when format.Tagging != Tagging.Internal =>
                "remove WhenTagMissing, since only an object with an internal tag is whole without it",
            [var only] => StoredFormats.KeepsUnknown(only) ? "name a known case in WhenTagMissing" : null,
            [] => $"WhenTagMissing is {CSharp.Literal(name)}, and must be the nameof of a case that this tag names",
            _ => $"several cases are called {CSharp.Literal(name)}, so rename the one that WhenTagMissing means",
        };
    }

    private static string? OfGroup(INamedTypeSymbol group, INamedTypeSymbol root)
    {
        object? Value(INamedTypeSymbol union, string option) => union.Attribute(KnownNames.UnionAttribute).Named(option)?.Value;
        var differing = s_sharedOptions.FirstOrDefault(option => Value(group, option) is { } own && !own.Equals(Value(root, option) ?? 0));
        if (differing is not null)
        {
            return $"set {differing} on '{root.Name}', whose format its nested unions share";
        }

        var owner = group.TagOwner();
        return group.HasOwnTag() ? OfOwnTag(group, root)
            : Value(group, "WhenTagMissing") is { } implied && !implied.Equals(Value(owner, "WhenTagMissing"))
                ? $"set WhenTagMissing on '{owner.Name}', whose tag this group shares, or give the group a TagName of its own"
                : null;
    }

    private static string? OfOwnTag(INamedTypeSymbol group, INamedTypeSymbol root)
    {
        var name = FormatParser.TagNameOf(group);
        var namesake = group.ContainingType.TaggedGroupsAround().Prepend(root)
            .FirstOrDefault(outer => FormatParser.TagNameOf(outer).Equals(name, StringComparison.OrdinalIgnoreCase));
        return StoredFormats.TaggingOf(root) != Tagging.Internal
                ? $"remove its TagName, or give '{root.Name}' Tagging.Internal, the only one with room for a second tag"
            : namesake is not null ? $"give it another TagName than that of '{namesake.Name}', in more than letter case"
            : OfTagOwner(group);
    }

    private static string? OfOmittedTag(INamedTypeSymbol member, INamedTypeSymbol owner) =>
        StoredFormats.OmitsTag(member) && !FormatParser.CasesWhenTagMissing(owner).Any(implied => implied.IsSameAs(member))
            ? $"remove OmitTag, or set WhenTagMissing = nameof({member.Name}) on '{owner.Name}', so that it is read back"
            : null;

    private static string? OfNumber(INamedTypeSymbol leaf, List<INamedTypeSymbol> leaves)
    {
        if (!leaf.HasAttribute(KnownNames.TagAttribute))
        {
            var numbered = leaves.Find(other => other.HasAttribute(KnownNames.TagAttribute));
            return numbered is null || StoredFormats.KeepsUnknown(leaf) ? null : $"give it a [VenumTag], as '{numbered.Name}' has";
        }

        var number = StoredFormats.NumberOf(leaf);
        var owner = leaves.Find(other => StoredFormats.NumberOf(other) == number)!;
        return StoredFormats.TaggingOf(leaf) switch
        {
            Tagging.External => "remove [VenumTag]: an external tag is a key and so is text, which [VenumName] sets",
            Tagging.None => "remove [VenumTag], since the union has no tags",
            _ when StoredFormats.KeepsUnknown(leaf) => "remove [VenumTag], since it is written with the tag that it was read with",
            _ when number is not null && !owner.IsSameAs(leaf) => $"give it a [VenumTag] of its own, since '{owner.Name}' has this one",
            _ => null,
        };
    }

    private static string? OfCase(INamedTypeSymbol leaf)
    {
        var (tagging, fields) = (StoredFormats.TaggingOf(leaf), StoredFormats.FieldsOf(leaf));
        var misplaced = s_needPlainObject.FirstOrDefault(name => leaf.HasAttribute($"{KnownNames.Json}{name}Attribute"));
        return fields switch
        {
            _ when leaf.IsUnion() => leaf.Attribute(KnownNames.CaseAttribute).Named("Fields") is null
                ? null
                : "remove Fields, since a case beside an internal tag is always an object",
            < CaseFields.Named or > CaseFields.Unwrapped => "choose one of the named values of CaseFields",
            not CaseFields.Named when tagging == Tagging.Internal =>
                $"CaseFields.{fields} leaves no room for an internal tag. Set another Tagging",
            _ when !StoredFormats.NeedsConverter(leaf) => null,
            _ when leaf.HasOwnJsonConverter() => "its converter would not write the tag. Put that on its properties or on the union",
            _ when misplaced is not null =>
                $"the serializer refuses [{misplaced}] on a type that needs a converter, as this case does. Set it in the options",
            _ when leaf.HasAttribute(KnownNames.FallbackAttribute) && StoredFormats.ConstructorOf(leaf) is not null =>
                OfFallback(leaf, tagging),
            CaseFields.Named => null,
            _ => OfPositions(leaf),
        };
    }

    private static string? OfFallback(INamedTypeSymbol leaf, Tagging tagging)
    {
        var parameters = StoredFormats.ConstructorOf(leaf)!.Parameters;
        if (!StoredFormats.KeepsUnknown(leaf) && !CaseParser.HasNoData(leaf))
        {
            // That is reported with the names.
            return null;
        }

        var other = parameters.FirstOrDefault(parameter => !parameter.Type.Is(KnownNames.UnknownCase)) ?? Unpassed(leaf);
        return other is not null && tagging != Tagging.Internal
            ? $"only beside an internal tag does a fallback get '{other.Name}' from an unknown case. " +
                "Move that to the other cases, or give it [JsonIgnore]"
            : OfParameters(leaf);
    }

    private static string? OfPositions(INamedTypeSymbol leaf) => OfParameters(leaf)
        ?? (Unpassed(leaf) is { } lost
            ? $"'{lost.Name}' has no position, and would be lost. Make it a parameter, or give it [JsonIgnore]"
            : null);

    private static string? OfParameters(INamedTypeSymbol leaf)
    {
        if (StoredFormats.ConstructorOf(leaf) is not { } constructor)
        {
            return "give [JsonConstructor] to the constructor whose parameters are its data";
        }

        var unread = constructor.Parameters.FirstOrDefault(parameter => !FormatParser.CanBeStored(parameter) || !HasProperty(parameter));
        return unread is null
            ? null
            : $"pass '{unread.Name}' by value, and give it a public property of its name and type that JSON does not ignore";
    }

    private static bool HasProperty(IParameterSymbol parameter) => StoredFormats.PropertyOf(parameter)?.ValueType() is { } type
        && (type.IsSameAs(parameter.Type) || type.Parts().Any(UnresolvedTypes.IsUnresolved));

    /// <summary>A property that can be set, but not through the constructor.</summary>
    private static ISymbol? Unpassed(INamedTypeSymbol leaf)
    {
        var passed = StoredFormats.ConstructorOf(leaf)!.Parameters.Select(parameter => StoredFormats.PropertyOf(parameter)?.Name).ToList();
        return StoredFormats.PropertiesOf(leaf).FirstOrDefault(property => !passed.Contains(property.Name)
            && (property is IPropertySymbol { SetMethod.DeclaredAccessibility: Accessibility.Public }
                || property.HasAttribute(KnownNames.Json + "JsonIncludeAttribute")));
    }
}
