using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Relates positional patterns to property patterns.</summary>
internal static class Deconstruction
{
    public static IReadOnlyList<IParameterSymbol> Outputs(IMethodSymbol deconstruct) => [.. deconstruct.Parameters.Where(parameter => parameter.RefKind == RefKind.Out)];

    /// <summary>The property that an output is sure to equal: only where the compiler wrote both the method and the getter.</summary>
    public static IPropertySymbol? PropertyBehind(IMethodSymbol deconstruct, IParameterSymbol output)
    {
        if (!IsCompilerWritten(deconstruct))
        {
            return null;
        }

        var member = deconstruct.ContainingType.SelfAndBases().SelectMany(type => type.GetMembers(output.Name)).FirstOrDefault();
        return member is IPropertySymbol { GetMethod: { } getter } property && (IsCompilerWritten(getter) || IsAutomatic(property, getter)) ? property : null;
    }

    private static bool IsCompilerWritten(IMethodSymbol method) => method.IsImplicitlyDeclared || method.HasAttribute("System.Runtime.CompilerServices.CompilerGeneratedAttribute");

    private static bool IsAutomatic(IPropertySymbol property, IMethodSymbol getter) => !property.IsAbstract && !getter.DeclaringSyntaxReferences.IsEmpty
        && getter.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null });
}
