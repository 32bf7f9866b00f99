using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>A type as a set of values. Nodes are unique within a <see cref="TypeGraph"/>, so they compare by reference.</summary>
internal sealed class TypeNode(ITypeSymbol symbol, TypeGraph graph)
{
    private readonly Dictionary<TypeNode, bool> _isWithin = [];
    private readonly bool _isOpenGeneric = symbol.MentionsTypeParameter();
    private readonly bool _hasNoSubtypes = symbol is { TypeKind: TypeKind.Struct or TypeKind.Enum } or { TypeKind: TypeKind.Class, IsSealed: true };
    private IReadOnlyList<TypeNode>? _cases;

    public ITypeSymbol Symbol => symbol;

    public bool IsClosed { get; } = symbol.IsClosed();

    public IReadOnlyList<TypeNode> Cases => _cases ??= [.. ((INamedTypeSymbol)symbol).Cases().Select(graph.Of)];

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
            _isWithin[other] = isWithin = conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing));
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

        return _hasNoSubtypes || other._hasNoSubtypes || (symbol.TypeKind == TypeKind.Class && other.Symbol.TypeKind == TypeKind.Class);
    }

    private bool MayBecome(TypeNode other) => symbol is ITypeParameterSymbol
        || symbol.SelfAndBases().Concat(symbol.AllInterfaces).Any(part => part.OriginalDefinition.IsSameAs(other.Symbol.OriginalDefinition));
}

/// <summary>The types that one switch mentions.</summary>
internal sealed class TypeGraph(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, TypeNode> _nodes = new(SymbolEqualityComparer.Default);

    public Compilation Compilation => compilation;

    /// <summary>The node for a type's non-null values.</summary>
    public TypeNode Of(ITypeSymbol type)
    {
        type = type.TypeKind == TypeKind.Dynamic ? compilation.ObjectType : type.WithoutNullable();

        // Element names are no part of a tuple's run-time type.
        type = type is INamedTypeSymbol { TupleUnderlyingType: { } unnamed } ? unnamed : type;
        if (!_nodes.TryGetValue(type, out var node))
        {
            _nodes[type] = node = new TypeNode(type, this);

            // A node keeps the annotations that it is first met with, and for a case those should be the union's, not a pattern's.
            _ = node.IsClosed ? node.Cases : null;
        }

        return node;
    }
}
