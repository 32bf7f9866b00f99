using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>What the declaration of a member says about the values that it gives.</summary>
internal static class Members
{
    public static IReadOnlyList<IParameterSymbol> Outputs(IMethodSymbol deconstruct) =>
        [.. deconstruct.Parameters.Where(parameter => parameter.RefKind == RefKind.Out)];

    /// <summary>The property that an output is sure to equal: only where the compiler wrote both the method and the getter.</summary>
    public static IPropertySymbol? PropertyBehind(IMethodSymbol deconstruct, IParameterSymbol output)
    {
        var member = deconstruct.ContainingType.SelfAndBases().SelectMany(type => type.GetMembers(output.Name)).FirstOrDefault();
        return IsCompilerWritten(deconstruct) && member is IPropertySymbol property && IsStored(property) ? property : null;
    }

    /// <summary>The member that this one overrides, directly or not, or else itself.</summary>
    public static ISymbol Root(ISymbol member) => member switch
    {
        IPropertySymbol { OverriddenProperty: { } overridden } => Root(overridden),
        IMethodSymbol { OverriddenMethod: { } overridden } => Root(overridden),
        _ => member,
    };

    /// <summary>Whether reading it only reads a field.</summary>
    public static bool IsStored(ISymbol member) => member switch
    {
        IPropertySymbol { GetMethod: { } getter } property => IsCompilerWritten(getter) || IsAutomatic(property, getter),
        _ => member is IFieldSymbol,
    };

    /// <summary>Whether it is stored, and no derived type can compute it instead.</summary>
    public static bool IsAlwaysStored(ISymbol member) =>
        IsStored(member) && (member is { IsVirtual: false, IsOverride: false } || member.IsSealed || member.ContainingType.IsSealed);

    public static bool IsImmutable(ISymbol member) => member switch
    {
        IFieldSymbol field => field.IsReadOnly,
        IPropertySymbol { ContainingType.SpecialType: SpecialType.System_String or SpecialType.System_Array, Name: "Length" } => true,
        IPropertySymbol property => IsAlwaysStored(property) && property.SetMethod is null or { IsInitOnly: true },
        _ => false,
    };

    /// <summary>
    /// Applies the attributes that overrule a member's type. In another assembly a property's lie on its getter's result.
    /// </summary>
    public static Annotated WithAttributes(Annotated type, ISymbol member)
    {
        var attributes = member.GetAttributes()
            .Concat((member as IPropertySymbol)?.GetMethod?.GetReturnTypeAttributes() ?? Enumerable.Empty<AttributeData>());
        bool Has(string name) => attributes.Any(attribute => attribute.AttributeClass.Is(KnownNames.CodeAnalysis + name + "Attribute"));

        var canBeNull = !Has("NotNull") && (type.CanBeNull || (!type.Type.IsValueType && (Has("MaybeNull") || Has("MaybeNullWhen"))));
        return type with { CanBeNull = canBeNull };
    }

    /// <summary>Whether it is the size of one of the framework's types, or of a collection that implements one of its interfaces.</summary>
    public static bool IsSize(ISymbol member)
    {
        if (member is not IPropertySymbol { Name: "Length" or "Count", Type.SpecialType: SpecialType.System_Int32 })
        {
            return false;
        }

        var owner = member.ContainingType;
        var contracts = owner.AllInterfaces.Where(contract => contract.IsInSystem()).SelectMany(contract => contract.GetMembers("Count"));
        var isSequence = owner.IsRefLikeType || owner.IsSequence();
        return (owner.IsInSystem() && isSequence)
            || contracts.Any(count => member.IsSameAs(owner.FindImplementationForInterfaceMember(count)));
    }

    /// <summary>Whether it is the Tag that Venum generates, and not a property of the user's that has taken that name.</summary>
    public static bool IsGeneratedTag(ISymbol member) =>
        member is IPropertySymbol { SetMethod: null, Type: { TypeKind: TypeKind.Enum } tags, ContainingType: var owner }
        && member.Name.TrimEnd('_') == "Tag"
        && tags.Name.TrimEnd('_') == "Tags"
        && tags.ContainingType.IsSameAs(owner)
        && owner.IsClosed()
        && member.IsGenerated()
        && member.IsIgnoredInJson()
        && !IsStored(member);

    private static bool IsCompilerWritten(IMethodSymbol method) =>
        method.IsImplicitlyDeclared || method.HasAttribute("System.Runtime.CompilerServices.CompilerGeneratedAttribute");

    private static bool IsAutomatic(IPropertySymbol property, IMethodSymbol getter) =>
        property is { IsAbstract: false, IsExtern: false, ContainingType.TypeKind: not TypeKind.Interface }
        && getter.DeclaringSyntaxReferences is [var only]
        && only.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } accessor
        && accessor.Parent?.Parent is PropertyDeclarationSyntax declaration
        && !declaration.Modifiers.Any(modifier => modifier.Text == "partial");
}
