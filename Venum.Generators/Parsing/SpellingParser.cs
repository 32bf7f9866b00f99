using System.Text;
using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads and checks the names, aliases and fallback under which constants and cases are stored.</summary>
internal static class SpellingParser
{
    /// <summary>The name, then the aliases. One that cannot be stored is replaced, and reported by <see cref="Check"/>.</summary>
    public static EquatableArray<string> Spellings(INamedTypeSymbol member) =>
        Declared(member).Select(text => IsStorable(text) ? text! : member.Name).ToEquatable();

    public static bool IsStorable(string? text) =>
        !string.IsNullOrWhiteSpace(text) && Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;

    /// <summary>Checks the whole family at once, because the cases of nested unions may share one set of tags.</summary>
    public static void Check(INamedTypeSymbol root, List<Problem> problems)
    {
        foreach (var owner in root.TagOwners())
        {
            CheckOneTag(owner, problems);
        }
    }

    private static void CheckOneTag(INamedTypeSymbol root, List<Problem> problems)
    {
        var owners = new Dictionary<string, INamedTypeSymbol>();
        INamedTypeSymbol? fallback = null;
        foreach (var member in root.TaggedCases().Where(member => member.Name.Length > 0))
        {
            var location = member.Attribute(KnownNames.NameAttribute)?.ApplicationSyntaxReference?.GetSyntax().GetLocation()
                ?? member.Locations[0];
            foreach (var text in Declared(member))
            {
                if (!IsStorable(text))
                {
                    problems.Add(Problem.At(location, Rules.InvalidName, member.Name));
                    break;
                }

                if (owners.TryGetValue(text!, out var owner))
                {
                    problems.Add(Problem.At(location, Rules.DuplicateName, CSharp.Literal(text!), owner.Short()));
                    break;
                }

                owners.Add(text!, member);
            }

            if (member.IsUnion() || !member.HasAttribute(KnownNames.FallbackAttribute))
            {
                continue;
            }

            if (fallback is not null)
            {
                problems.Add(member, Rules.InvalidFallback, member.Name, $"'{fallback.Name}' is the fallback already");
            }
            else if (root.IsUnion() && !CaseParser.HasNoData(member) && !StoredFormats.KeepsUnknown(member))
            {
                problems.Add(member, Rules.InvalidFallback, member.Name, "a fallback cannot have data, unless it takes an UnknownCase");
            }

            fallback ??= member;
        }
    }

    private static IEnumerable<string?> Declared(INamedTypeSymbol member)
    {
        var attribute = member.Attribute(KnownNames.NameAttribute);
        var name = attribute is { ConstructorArguments: [{ Kind: TypedConstantKind.Primitive } given] }
            ? given.Value as string
            : NamingPolicy.Apply(StoredFormats.NamingOf(member), member.Name);
        return attribute.Named("Aliases").Items()
            .Where(alias => alias.Kind != TypedConstantKind.Error)
            .Select(alias => alias.Value as string)
            .Prepend(name);
    }
}
