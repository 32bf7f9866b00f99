using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Model;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>Reads a struct that is marked as a named variant.</summary>
internal static class NamedVariantParser
{
    public static Parsed<VariantSpec> Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.TargetSymbol is not INamedTypeSymbol type
            || type.VariantAttribute() is not { } attribute
            || !attribute.AttributeClass.IsSameAs(context.Attributes[0].AttributeClass)
            || !TypeParser.IsFirstApplication(attribute, context.TargetNode))
        {
            return new(null, default);
        }

        var problems = new List<Problem>();
        var arguments = AttributeArguments.Of(attribute, context.SemanticModel)!;
        var cases = Cases(attribute, arguments);
        var names = arguments.Named("Names")?.Select(name => arguments.Model.GetConstantValue(name).Value as string ?? "").ToList()
            ?? [.. cases.Select(DefaultName)];
        if (CheckResolved(cases, arguments, problems) && NamedVariantRules.FindFault(type, cases, names) is { } remedy)
        {
            problems.Add(type, Rules.InvalidVariant, type.Name, remedy);
        }

        foreach (var part in TypeParser.NotPartial(type))
        {
            problems.Add(HelperRecords.NotPartial(part));
        }

        if (problems.Count > 0)
        {
            return new(null, problems.ToEquatable());
        }

        TypeParser.CheckLanguage(type, OldestLanguage(context.SemanticModel.Compilation), problems);
        new VariantFormatParser(arguments).Check(type, cases, names, problems);
        return new(Describe(type, cases, names, arguments), problems.ToEquatable());
    }

    // A project in C# 11 that has the attribute of unions has always compiled, and must go on doing so.
    private static LanguageVersion OldestLanguage(Compilation compilation) =>
        UnionPolyfill.IsDeclared(compilation) ? LanguageVersion.CSharp11 : LanguageVersion.CSharp12;

    private static List<ITypeSymbol> Cases(AttributeData attribute, AttributeArguments arguments)
    {
        // An argument that is no typeof, such as null, is refused as void is.
        var nothing = arguments.Model.Compilation.GetSpecialType(SpecialType.System_Void);
        var types = attribute.AttributeClass is { Arity: > 0 } generic
            ? generic.TypeArguments
            : arguments.Positional
                .Select(argument => argument is TypeOfExpressionSyntax named ? arguments.Model.GetTypeInfo(named.Type).Type : null);
        return [.. types.Select(type => type?.Resolved() ?? nothing)];
    }

    // Whether a case is a class, a struct or an interface decides its storage and its conversions. Its type arguments do not.
    private static bool CheckResolved(List<ITypeSymbol> cases, AttributeArguments arguments, List<Problem> problems)
    {
        if (cases.FirstOrDefault(member => member.WithoutNullable().IsUnknown()) is not { } unknown)
        {
            return arguments.CheckResolved(problems);
        }

        problems.Add(Problem.At(arguments.Syntax.GetLocation(), Rules.Unresolved, unknown.Short(), Rules.DeclareTheType));
        return false;
    }

    private static VariantSpec Describe(INamedTypeSymbol type, List<ITypeSymbol> cases, List<string> names, AttributeArguments arguments)
    {
        var compilation = arguments.Model.Compilation;
        var written = new WrittenNames(compilation);
        var stored = new VariantFormatParser(arguments);
        var specs = cases.Select((member, index) => new VariantCaseSpec(
            names[index],
            written.Of(member, arguments.Syntax),
            StorageOf(member, type),
            CanConvert: member.TypeKind != TypeKind.Interface
                && member.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType),
            CanCast: !ConvertsFrom(type, type) && !ConvertsFrom(member.WithoutNullable(), type),
            stored.TagOf(names[index])))
            .ToEquatable();
        return new VariantSpec(
            TypeParser.Parse(type) with { Imports = written.Imports },
            specs,
            HasOwnToString: type.GetMembers("ToString").Any(member => member is IMethodSymbol { Parameters.IsEmpty: true }),
            HasNativeUnions(compilation),
            stored.Format,
            MayOverlap: !cases.TrueForAll(IsTheOnlyTypeOfItsValues),
            HasOwnFormatting: type.AllInterfaces.Any(part => part.Is("System.IFormattable")) || type.GetMembers("ToString").Any(Formats));
    }

    private static bool Formats(ISymbol member) => member is IMethodSymbol { Parameters: [_, { Type.Name: nameof(IFormatProvider) }] };

    private static bool IsTheOnlyTypeOfItsValues(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Struct or TypeKind.Enum } or { TypeKind: TypeKind.Class, IsSealed: true }
        && type.WithoutNullable().IsSameAs(type)
        && !type.MentionsTypeParameter();

    // C# picks among all conversions of both types, so a new one could change what the user's cast calls.
    private static bool ConvertsFrom(ITypeSymbol owner, INamedTypeSymbol variant) => owner.GetMembers().Any(member =>
        member is IMethodSymbol { MethodKind: MethodKind.Conversion, Parameters: [var source] }
        && source.Type.WithoutNullable().IsSameAs(variant));

    private static Storage StorageOf(ITypeSymbol member, INamedTypeSymbol variant)
    {
        if (member.IsReferenceType && !member.IsUnresolved())
        {
            return Storage.Reference;
        }

        // The runtime refuses explicit layout in a generic type.
        return !variant.MentionsTypeParameter() && Layout.HoldsNoReferences(member) ? Storage.Overlapped : Storage.OwnField;
    }

    // The build has chosen a form of Venum.Unions for this project's language version. Following it keeps all variants alike.
    private static bool HasNativeUnions(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Venum.Unions.Variant`1")?.HasAttribute(KnownNames.NativeUnionAttribute) == true;

    private static string DefaultName(ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? DefaultName(array.ElementType) + "Array" : type.WithoutNullable().Name;
}
