using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Decides which cases of a union get a factory. None may change what the union's own code means.</summary>
/// <remarks>
/// A type cannot have a method and a nested type of one name. But a call passes over the type, and finds the method in a base record.
/// </remarks>
internal sealed class Factories
{
    private static readonly string[] s_inheritedByAll = ["GetType", "MemberwiseClone", "ReferenceEquals", "Deconstruct"];

    private readonly ILookup<INamedTypeSymbol, IMethodSymbol> _constructors;

    /// <param name="root">The outermost union.</param>
    /// <param name="model">Any model of its compilation.</param>
    public Factories(INamedTypeSymbol root, SemanticModel model)
    {
        HasBase = CanHaveBase(root);
        var family = root.Family().ToList();
        var names = family
            .SelectMany(part => part.GetMembers().Concat(part.TypeParameters).Concat(InheritedNames.UndeclaredParameters(part)))
            .ToLookup(member => member.Name);
        var outer = new OuterNames(root, model);
        bool IsFree(INamedTypeSymbol leaf)
        {
            // Whatever shares the name of a direct case hides that already.
            var isDirect = leaf.ContainingType.IsSameAs(root);
            var rivals = names[leaf.Name].Where(member => !member.IsSameAs(leaf) && (!isDirect || member is INamedTypeSymbol));
            return !rivals.Any()
                && !s_inheritedByAll.Contains(leaf.Name)
                && leaf.Name != root.Name
                && !outer.Has(leaf.Name, onlyCalls: isDirect)
                && !UserExtensions.HasStatic(root, leaf.Name, model);
        }

        var leaves = HasBase ? root.SoundLeaves().Where(IsFree) : [];
        _constructors = leaves.SelectMany(leaf => PublicConstructors(leaf).Where(constructor => CanRepeat(constructor, model)))
            .ToLookup<IMethodSymbol, INamedTypeSymbol>(constructor => constructor.ContainingType, SymbolEqualityComparer.Default);
    }

    public bool HasBase { get; }

    public IEnumerable<IMethodSymbol> Constructors => _constructors.SelectMany(constructors => constructors);

    /// <summary>The constructors that make a whole value.</summary>
    public static IEnumerable<IMethodSymbol> PublicConstructors(INamedTypeSymbol leaf)
    {
        var members = leaf.Lineage().SelectMany(part => part.SelfAndBases()).SelectMany(part => part.GetMembers());
        var hasRequired = members.Any(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
        return leaf.OwnConstructors().Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public
            && !constructor.IsForbidden()
            && (!hasRequired || constructor.HasAttribute(KnownNames.CodeAnalysis + "SetsRequiredMembersAttribute")));
    }

    public bool Has(INamedTypeSymbol leaf) => _constructors.Contains(leaf);

    // The compiler asks more of these members in a derived record, and 'base' would no longer be object.
    private static bool CanHaveBase(INamedTypeSymbol union)
    {
        var ownCode = union.Declarations()
            .SelectMany(part => part.DescendantNodes(node => node == part || node is not TypeDeclarationSyntax));
        return union.BaseClass() is null
            && !union.ContainingType.IsClosed()
            && !union.SelfAndContainers().Any(Obsolescence.IsForbidden)
            && !union.HasAttribute("System.Runtime.InteropServices.StructLayoutAttribute")
            && union.GetMembers("PrintMembers").Concat(union.GetMembers("EqualityContract")).All(member => member.IsImplicitlyDeclared)
            && union.InstanceConstructors.Except(union.OwnConstructors()).All(copying => copying.IsImplicitlyDeclared)
            && !ownCode.Any(node => node is BaseExpressionSyntax)
            && !ownCode.OfType<BaseTypeSyntax>().Any(parent => parent.GetLastToken().ValueText is "object" or "Object");
    }

    private static bool CanRepeat(IMethodSymbol constructor, SemanticModel model) =>
        !constructor.IsVararg && constructor.Parameters.All(parameter =>
        parameter.Name.Length > 0 && HasKnownDefault(parameter, model) && parameter.Type.Parts().All(CanBeNamedOutside));

    // The name of the union's own Tags means nothing outside it.
    private static bool CanBeNamedOutside(ITypeSymbol type) =>
        !type.IsPointer() && !(type.IsUnknown() && type.Name.TrimEnd('_') == "Tags");

    // A constant that a generator emits has no value yet.
    private static bool HasKnownDefault(IParameterSymbol parameter, SemanticModel model) =>
        parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not ParameterSyntax { Default.Value: var value }
        || value is BaseObjectCreationExpressionSyntax or DefaultExpressionSyntax
        || value is LiteralExpressionSyntax { Token.Text: "default" or "null" }
        || (model.For(value).GetConstantValue(value).HasValue && !parameter.Type.Parts().Any(UnresolvedTypes.IsUnresolved));
}
