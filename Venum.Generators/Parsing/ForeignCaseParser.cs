using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds records that extend a closed type from outside.</summary>
/// <remarks>
/// This is the generator's job because analyzers do not run once the compiler has found its own, less helpful, errors in such a record.
/// </remarks>
internal static class ForeignCaseParser
{
    public static Problem? Parse(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        if (context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation) is not INamedTypeSymbol type)
        {
            return null;
        }

        // The symbol forgets a base that is sealed already.
        var written = ((RecordDeclarationSyntax)context.Node).BaseList!.Types.FirstOrDefault()?.Type;
        var parent = written is null ? null : context.SemanticModel.GetTypeInfo(written, cancellation).Type?.Resolved();
        return parent is INamedTypeSymbol member && member.IsCase() && !member.IsUnion() && !member.IsAbstract
            ? Problem.At(type.Locations[0], Rules.DerivesFromCase, type.Name, member.Short(), Remedy(type, member))
            : Check(type);
    }

    public static Problem? Check(INamedTypeSymbol type)
    {
        if (type.BaseType?.Resolved() is not INamedTypeSymbol parent)
        {
            return null;
        }

        var isForeign = parent.IsClosed()
            ? !parent.OriginalDefinition.IsSameAs(type.ContainingType)
            : parent.Is(KnownNames.VenumBase) && !type.IsVenum();
        return isForeign ? Problem.At(type.Locations[0], Rules.ForeignCase, type.Name, parent.Short()) : null;
    }

    private static string Remedy(INamedTypeSymbol type, INamedTypeSymbol member) => member.ContainingType.IsVenum()
        ? $"Declare it as another constant of '{member.ContainingType.Name}'"
        : $"Put [DiscriminatedUnion] on '{member.Name}' to make it a group, and nest '{type.Name}' in it";
}
