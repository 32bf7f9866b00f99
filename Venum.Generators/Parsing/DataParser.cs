using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads a venum's positional parameters. Venum declares their properties, since the compiler's would have an init accessor.</summary>
internal sealed class DataParser(INamedTypeSymbol venum, bool hasPublicConstructors, SemanticModel model, WrittenNames names)
{
    public EquatableArray<DataSpec> Parse() => InheritedNames.UndeclaredParameters(venum)
        .Where(parameter => parameter.Name is not ("" or "Name" or "Ordinal"))
        .Select(Parse)
        .ToEquatable();

    private static bool MayAssign(SyntaxNode code, string name) => code.DescendantTokens().Any(token => token.ValueText == name);

    private static bool MayDemandSetter(INamedTypeSymbol contract, string name) =>
        contract.IsUnresolved() || contract.GetMembers(name).Any(member => member is IPropertySymbol { SetMethod: not null });

    private DataSpec Parse(IParameterSymbol parameter)
    {
        var syntax = (ParameterSyntax)parameter.DeclaringSyntaxReferences[0].GetSyntax();
        EquatableArray<string> AttributesFor(string target) => syntax.AttributeLists
            .Where(list => list.Target?.Identifier.ValueText == target)
            .SelectMany(list => list.Attributes)
            .Select(names.Of)
            .ToEquatable();

        return new DataSpec(
            parameter.Name,
            names.Of(parameter.Type, parameter),
            HasAnnotations: model.For(syntax).GetNullableContext(syntax.SpanStart).AnnotationsEnabled(),
            AttributesFor("property"),
            AttributesFor("field"),
            SetterFor(parameter.Name));
    }

    // Mappers share an object that has no setter and try to rebuild one that has, so there is none unless code may need it.
    private Setter SetterFor(string name)
    {
        var family = venum.Cases().Prepend(venum).ToList();
        var contracts = family.SelectMany(type => type.AllInterfaces.Concat(type.BaseType.SelfAndBases().Where(UnresolvedTypes.IsUnresolved)));
        if (hasPublicConstructors || contracts.Any(contract => MayDemandSetter(contract, name)))
        {
            return Setter.Public;
        }

        var members = family.SelectMany(type => type.Declarations()).SelectMany(declaration => declaration.Members);
        var initAccessors = members.OfType<BasePropertyDeclarationSyntax>()
            .SelectMany(property => property.AccessorList?.Accessors ?? [])
            .Where(accessor => accessor.IsKind(SyntaxKind.InitAccessorDeclaration));
        var constructors = venum.Cases().SelectMany(constant => constant.Declarations())
            .SelectMany(declaration => declaration.Members.OfType<ConstructorDeclarationSyntax>())
            .Select(constructor => (SyntaxNode?)constructor.Body ?? constructor.ExpressionBody);
        return constructors.Concat(initAccessors).Any(code => code is not null && MayAssign(code, name)) ? Setter.Protected : Setter.None;
    }
}
