using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>A type as a set of values. Nodes are unique within a <see cref="TypeGraph"/>, so they compare by reference.</summary>
internal sealed class TypeNode(ITypeSymbol symbol, TypeGraph graph)
{
    private readonly Dictionary<TypeNode, bool> _isWithin = [];
    private readonly bool _isOpenGeneric = symbol.MentionsTypeParameter();
    private readonly bool _hasNoSubtypes =
        symbol is { TypeKind: TypeKind.Struct or TypeKind.Enum } or { TypeKind: TypeKind.Class, IsSealed: true };
    private IReadOnlyList<TypeNode>? _cases;
    private bool? _holdsVenumType;

    public ITypeSymbol Symbol => symbol;

    /// <summary>Whether it is a venum or a union that the generator has closed. The attribute alone closes nothing.</summary>
    public bool IsClosed { get; } = symbol.IsClosed() && symbol.HasAttribute(KnownNames.DescribedAttribute);

    /// <summary>Whether each value is of one of its cases, as in Venum's closed types and in the closed classes of C# 15.</summary>
    public bool HasCases => IsClosed || (graph.IsCSharp15 && Cases.Count > 0);

    /// <summary>Whether it is a venum or a union, or a closed class from which one derives.</summary>
    public bool HoldsVenumType => _holdsVenumType ??= IsClosed || (HasCases && Cases.Any(member => member.HoldsVenumType));

    public IReadOnlyList<TypeNode> Cases => _cases ??= IsClosed
        ? [.. ((INamedTypeSymbol)symbol).Cases().Select(graph.Of).Where(member => member.IsWithin(this))]
        : DerivedTypes();

    public IEnumerable<TypeNode> Leaves => HasCases ? Cases.SelectMany(member => member.Leaves) : [this];

    /// <summary>Whether every value of this type is one of the other.</summary>
    public bool IsWithin(TypeNode other)
    {
        if (this == other || (other._hasNoSubtypes && _hasNoSubtypes))
        {
            return this == other;
        }

        if (!_isWithin.TryGetValue(other, out var isWithin))
        {
            var conversion = graph.Compilation.ClassifyConversion(symbol, other.Symbol);
            _isWithin[other] = isWithin = conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing);
        }

        return isWithin;
    }

    /// <summary>Whether no value can have both types, whatever their type parameters stand for. In doubt, false.</summary>
    public bool Excludes(TypeNode other)
    {
        if (IsWithin(other) || other.IsWithin(this))
        {
            return false;
        }

        if ((_isOpenGeneric || other._isOpenGeneric) && (MayBecome(other) || other.MayBecome(this)))
        {
            return false;
        }

        return (symbol, other.Symbol) switch
        {
            (IArrayTypeSymbol left, IArrayTypeSymbol right) =>
                left.Rank != right.Rank || ElementsExclude(left.ElementType, right.ElementType),

            // Variance lets one delegate have two types of which neither converts to the other.
            ({ TypeKind: TypeKind.Delegate }, { TypeKind: TypeKind.Delegate }) =>
                !symbol.OriginalDefinition.IsSameAs(other.Symbol.OriginalDefinition),
            _ => _hasNoSubtypes || other._hasNoSubtypes || (HasOneBase(symbol) && HasOneBase(other.Symbol)),
        };
    }

    private static bool HasOneBase(ITypeSymbol type) => type.TypeKind is TypeKind.Class or TypeKind.Array or TypeKind.Delegate;

    private static bool IsInteger(ITypeSymbol type) => type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64
        || type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    // A type that derives from Box<int> may or may not be a case of Box<T>, so such a list is of no use.
    private List<TypeNode> DerivedTypes()
    {
        var derived = NewerCompilers.DerivedTypes(symbol)?.Select(graph.Of).ToList() ?? [];
        return derived.TrueForAll(member => member.IsWithin(this)) ? derived : [];
    }

    // To the runtime an int[] is also a uint[], and an array of an enum.
    private bool ElementsExclude(ITypeSymbol left, ITypeSymbol right) =>
        (left.IsValueType && right.IsReferenceType)
        || (left.IsReferenceType && right.IsValueType)
        || (!(IsInteger(left) && IsInteger(right)) && graph.Of(left).Excludes(graph.Of(right)));

    private bool MayBecome(TypeNode other) => symbol is ITypeParameterSymbol
        || symbol.SelfAndBases().Concat(symbol.AllInterfaces)
            .Any(part => part.OriginalDefinition.IsSameAs(other.Symbol.OriginalDefinition));
}
