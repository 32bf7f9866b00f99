using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>
/// Reads a venum's positional parameters. Venum declares their properties, since the compiler's would have an init accessor.
/// </summary>
internal sealed class DataParser(INamedTypeSymbol venum, bool hasPublicConstructors, SemanticModel model, WrittenNames names)
{
    public EquatableArray<DataSpec> Parse() => InheritedNames.UndeclaredParameters(venum)
        .Where(parameter => parameter.Name is not ("" or "Name" or "Ordinal" or "Clone") && !MustStayWithCompiler(parameter))
        .Select(Parse)
        .ToEquatable();

    private static bool MayAssign(SyntaxNode code, string name) =>
        code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Any(use => use.Identifier.ValueText == name && IsTarget(use));

    private static bool IsTarget(SyntaxNode use) => use.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == use,
        MemberAccessExpressionSyntax access => access.Name == use && IsTarget(access),
        ArgumentSyntax argument =>
            !argument.RefKindKeyword.IsKind(SyntaxKind.None) || (argument.Parent is TupleExpressionSyntax tuple && IsTarget(tuple)),
        ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } => IsTarget(use.Parent),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } or PostfixUnaryExpressionSyntax or RefExpressionSyntax => true,
        _ => false,
    };

    // Another generator may add to a partial interface.
    private static bool MayDemandSetter(INamedTypeSymbol contract, string name) =>
        contract.IsUnresolved()
        || contract.HasModifier(SyntaxKind.PartialKeyword)
        || contract.GetMembers(name).Any(member => member is IPropertySymbol { SetMethod: not null });

    /// <summary>Whether a property in another file would differ from the compiler's. VENUM027 then points out its accessor.</summary>
    private bool MustStayWithCompiler(IParameterSymbol parameter)
    {
        var syntax = parameter.DeclaringSyntaxReferences[0].GetSyntax();
        var local = model.For(syntax);
        var namesFileType = syntax.DescendantNodes().OfType<SimpleNameSyntax>().Any(name => IsFileLocal(local.GetSymbolInfo(name).Symbol));
        var isUnsafe = parameter.Type.Parts().Any(part => part.IsPointer());

        // The initializers of a generated file run after the user's.
        var initializers = venum.Declarations().SelectMany(declaration => declaration.Members).SelectMany(member => member switch
        {
            PropertyDeclarationSyntax property => [property.Initializer],
            BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Initializer),
            _ => [],
        });
        return namesFileType || isUnsafe || initializers.Any(code => code is not null && MayAssign(code, parameter.Name));
    }

    private static bool IsFileLocal(ISymbol? symbol) =>
        (symbol as INamedTypeSymbol ?? symbol?.ContainingType).SelfAndContainers().Any(type => type.IsFileLocal);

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
        var contracts = family
            .SelectMany(type => type.AllInterfaces.Concat(type.BaseType.SelfAndBases().Where(UnresolvedTypes.IsUnresolved)));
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
