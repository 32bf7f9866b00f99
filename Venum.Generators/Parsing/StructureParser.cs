using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads what a union or a case with StructuralEquality compares. Members that the user has written stay.</summary>
internal static class StructureParser
{
    public static bool IsStructural(INamedTypeSymbol record) =>
        record.Lineage().Any(part => part.Attribute(KnownNames.UnionAttribute).Option("StructuralEquality", false));

    /// <summary>Null where the compiler's own members do the same.</summary>
    public static StructureSpec? Parse(INamedTypeSymbol record)
    {
        var fields = Fields(record).ToList();
        if (!IsStructural(record) || fields.Concat(UnionParser.PublicData(record)).All(member => IsPlain(member.ValueType()!)))
        {
            return null;
        }

        var hasOwnEquality = record.GetMembers().OfType<IMethodSymbol>().Any(method => !method.IsImplicitlyDeclared
            && (method is { Name: "GetHashCode", Parameters: [] }
                || (method is { Name: "Equals", Parameters: [var other] } && other.Type.IsSameAs(record))));
        return new StructureSpec(
            hasOwnEquality ? null : fields.Select(Reader).ToEquatable(),
            IsForbidden: fields.Concat(UnionParser.PublicData(record)).Any(Obsolescence.IsForbidden));
    }

    /// <summary>What the compiler would compare: each field, or the property that it is behind.</summary>
    public static IEnumerable<ISymbol> Fields(INamedTypeSymbol record) =>
        record.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(field => !field.IsStatic)
            .Select(field => field.AssociatedSymbol as IPropertySymbol ?? (ISymbol)field)
            .Concat(InheritedNames.ParametersWithoutProperty(record));

    /// <summary>Whether the type can hold neither a collection nor a union.</summary>
    public static bool IsPlain(ITypeSymbol type) => type.WithoutNullable() is var value
        && (value.SpecialType is (>= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr) or SpecialType.System_DateTime
            || value.TypeKind == TypeKind.Enum
            || value.IsVenum()
            || (value is INamedTypeSymbol { IsValueType: true, Arity: 0 }
                && value.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true }));

    /// <summary>A format that reads the member from the object {0}.</summary>
    private static string Reader(ISymbol member)
    {
        var value = member is IPropertySymbol { ExplicitInterfaceImplementations: [var implemented] }
            ? $"(({implemented.ContainingType.Qualified()}){{0}}).{CSharp.Identifier(implemented.Name)}"
            : $"{{0}}.{CSharp.Identifier(member.Name)}";
        return member.ValueType() is IDynamicTypeSymbol ? $"(object?){value}" : value;
    }
}
