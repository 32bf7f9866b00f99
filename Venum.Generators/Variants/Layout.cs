using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Variants;

/// <summary>Decides which structs may share bytes. The garbage collector must never find a number where it expects a reference.</summary>
internal static class Layout
{
    private const int DeepestNesting = 32;

    /// <summary>True only where the fields prove it. The compiler's "unmanaged" is not enough: it cannot see all fields.</summary>
    public static bool HoldsNoReferences(ITypeSymbol type, int depth = 0)
    {
        type = type.WithoutNullable();
        if (type.IsUnresolved())
        {
            return type.IsFutureTags();
        }

        if (!type.IsUnmanagedType || depth > DeepestNesting)
        {
            return false;
        }

        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } structure)
        {
            return true;
        }

        if (structure.VariantCases() is { } cases)
        {
            return !structure.IsGenericType && cases.Count > 0 && cases.All(member => HoldsNoReferences(member, depth + 1));
        }

        // A generator may yet add fields to a partial struct, and some tools strip the private fields from reference assemblies.
        var fields = structure.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList();
        var mayHideFields = structure.DeclaringSyntaxReferences.IsEmpty
            ? fields.Count == 0
            : structure.HasModifier(SyntaxKind.PartialKeyword);
        return !mayHideFields && fields.All(field => HoldsNoReferences(field.Type, depth + 1));
    }
}
