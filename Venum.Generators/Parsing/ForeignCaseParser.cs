using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds records that extend a closed type from outside.</summary>
/// <remarks>
/// This is the generator's job because analyzers do not run once the compiler has found its own, less helpful, errors in such a record.
/// </remarks>
internal static class ForeignCaseParser
{
    public static Problem? Parse(GeneratorSyntaxContext context, CancellationToken cancellation) =>
        context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation) is INamedTypeSymbol type ? Check(type) : null;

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
}
