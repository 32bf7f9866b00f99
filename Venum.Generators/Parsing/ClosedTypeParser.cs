using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads what venums and unions have in common, and hands the rest to the parser of each.</summary>
internal static class ClosedTypeParser
{
    public static Parsed<ClosedTypeSpec> Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class } type
            || !TypeParser.IsFirstApplication(
                type.Attribute(KnownNames.VenumAttribute) ?? type.Attribute(KnownNames.UnionAttribute)!, context.TargetNode)
            || (type.IsVenum() && !context.Attributes[0].AttributeClass.Is(KnownNames.VenumAttribute)))
        {
            return new(null, default);
        }

        var problems = new List<Problem>();
        var spec = CanGenerate(type, problems) ? Parse(type, context.SemanticModel, problems, cancellation) : null;
        return new(spec, problems.ToEquatable());
    }

    private static ClosedTypeSpec Parse(INamedTypeSymbol type, SemanticModel model, List<Problem> problems, CancellationToken cancellation)
    {
        var inherited = InheritedNames.Of(type, model.Compilation);
        var cases = CaseParser.Find(type, problems);
        var written = new WrittenNames(model.Compilation);
        var root = type.Lineage().Last();
        var factories = type.IsVenum() ? null : new Factories(root, model);
        var specs = cases
            .Select(member => CaseParser.Parse(member, inherited, written, hasFactory: factories?.Has(member) == true))
            .ToList();
        CheckAttributes(type, cases, model, problems);
        HelperRecords.Check(type, problems);
        new ConstructorRules(model, problems).Check(type, cases);
        if (root.IsSameAs(type))
        {
            SpellingParser.Check(type, problems);
        }

        var members = root.Family().SelectMany(part => part.GetMembers()).ToList();
        var names = members.Where(member => member is not IMethodSymbol).Select(member => member.Name)
            .Concat(root.Family().SelectMany(InheritedNames.PositionalParameters).Select(parameter => parameter.Name))
            .Concat(type.TypeParameters.Select(parameter => parameter.Name))
            .Append(type.Name);
        var common = new ClosedTypeSpec(
            TypeParser.Parse(type),
            specs.ToEquatable(),
            names.Distinct().ToEquatable(),
            members
                .OfType<IMethodSymbol>()
                .Where(method => method is { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false })
                .Select(method => method.Name)
                .Distinct()
                .ToEquatable(),
            type.IsCase() || type.IsVenum() ? default : inherited.HidingProperties(type, written),
            NeedsAbstract: !type.SpellsClosed(),
            NeedsConstructor: type.OwnConstructors().All(constructor => constructor.IsImplicitlyDeclared),
            TypeParser.Extensions(type, written),
            Venum: null,
            Union: null);
        var spec = factories is null
            ? new VenumParser(type, cases, model, written, problems, cancellation).Complete(common)
            : common with { Union = UnionParser.Parse(type, factories, written, model.Compilation, problems) };
        return spec with { Type = spec.Type with { Imports = written.Imports } };
    }

    private static void CheckAttributes(INamedTypeSymbol type, List<INamedTypeSymbol> cases, SemanticModel model, List<Problem> problems)
    {
        var own = type.Attribute(KnownNames.VenumAttribute) ?? type.Attribute(KnownNames.UnionAttribute);
        string[] onCases = [KnownNames.NameAttribute, KnownNames.TagAttribute, KnownNames.CaseAttribute];
        foreach (var attribute in cases.SelectMany(member => onCases.Select(member.Attribute)).Prepend(own))
        {
            AttributeArguments.Of(attribute, model)?.CheckResolved(problems);
        }
    }

    private static bool CanGenerate(INamedTypeSymbol type, List<Problem> problems)
    {
        // What a type inherits decides which members it needs, and which names are free.
        if (type.BaseClass() is { } parent && parent.IsUnresolved())
        {
            problems.Add(type, Rules.Unresolved, parent.Short(), Rules.DeclareTheType);
            return false;
        }

        var remedy = type switch
        {
            { IsRecord: false } => "make it a 'partial record'",
            { IsSealed: true } => "remove 'sealed', since its nested records derive from it",
            _ when type.SelfAndContainers().Any(part => part.IsFileLocal) => "remove 'file', since generated code lies in another file",
            _ when type.IsVenum() && type.IsUnion() => "keep only one of [Venum] and [DiscriminatedUnion]",
            _ when type.IsVenum() && !HasVenumBase(type) =>
                "remove its base type, since a venum derives from Venum<TSelf>; interfaces are allowed",
            _ => null,
        };
        if (remedy is not null)
        {
            problems.Add(type, Rules.InvalidDeclaration, type.Name, remedy);
            return false;
        }

        // A union that is itself a case has had its containers, and itself, reported by its parent.
        var notPartial = TypeParser.NotPartial(type).ToList();
        foreach (var part in type.IsCase() ? [] : notPartial)
        {
            problems.Add(HelperRecords.NotPartial(part));
        }

        return notPartial.Count == 0 && TypeParser.CheckLanguage(type, OldestLanguage(type), problems);
    }

    // IParsable has static members, and a namespace is written for the whole file.
    private static LanguageVersion OldestLanguage(INamedTypeSymbol type) =>
        type.IsVenum() && !type.MentionsTypeParameter() ? LanguageVersion.CSharp11
        : type.ContainingNamespace.IsGlobalNamespace ? LanguageVersion.CSharp9
        : LanguageVersion.CSharp10;

    private static bool HasVenumBase(INamedTypeSymbol type) =>
        type.BaseClass() is not { } parent || (parent.Is(KnownNames.VenumBase) && parent.TypeArguments[0].IsSameAs(type));
}
