using Microsoft.CodeAnalysis;

namespace Venum.Generators.Symbols;

/// <summary>A type that a library would make a value of.</summary>
/// <param name="Type">The type.</param>
/// <param name="Steps">The way from the root: a property, or null for the item of a collection.</param>
internal sealed record FilledType(ITypeSymbol Type, IPropertySymbol?[] Steps)
{
    /// <summary>The nearest property that leads to it.</summary>
    public IPropertySymbol? Property => Steps.LastOrDefault(step => step is not null);
}
