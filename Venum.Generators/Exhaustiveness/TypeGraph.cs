using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>The types that one switch mentions, with one node for each run-time type.</summary>
internal sealed class TypeGraph(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, TypeNode> _bySpelling = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<string, List<TypeNode>> _byName = [];

    public Compilation Compilation => compilation;

    /// <summary>Whether native unions and closed classes are understood.</summary>
    public bool IsCSharp15 { get; } = NewerCompilers.IsCSharp15(compilation);

    /// <summary>The node for a type's non-null values.</summary>
    public TypeNode Of(ITypeSymbol type)
    {
        type = type.TypeKind == TypeKind.Dynamic ? compilation.ObjectType : type.WithoutNullable();
        if (!_bySpelling.TryGetValue(type, out var node))
        {
            _bySpelling[type] = node = FindOrAdd(type);
        }

        return node;
    }

    /// <summary>The node for the values of a variable, which for a type parameter is its closed constraint if it has one.</summary>
    public TypeNode ValuesOf(ITypeSymbol type)
    {
        var constraints = (type as ITypeParameterSymbol)?.ConstraintTypes.Select(ValuesOf);
        return constraints?.FirstOrDefault(constraint => constraint.HasCases) ?? Of(type);
    }

    // Names of tuple elements, and dynamic for object, spell one type in several ways. The compiler knows which those are.
    private TypeNode FindOrAdd(ITypeSymbol type)
    {
        if (type.Parts().Any(UnresolvedTypes.IsUnresolved))
        {
            throw new UndecidedException();
        }

        if (!_byName.TryGetValue(type.Name, out var namesakes))
        {
            _byName[type.Name] = namesakes = [];
        }

        if (namesakes.Find(known => compilation.ClassifyConversion(type, known.Symbol).IsIdentity) is not { } node)
        {
            namesakes.Add(node = new TypeNode(type, this));
        }

        return node;
    }
}
