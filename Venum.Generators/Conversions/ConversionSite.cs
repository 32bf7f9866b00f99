using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Venum.Generators.Conversions;

/// <summary>A place where a method turns a value into another type, as a conversion operator does.</summary>
/// <param name="Model">The model of the file.</param>
/// <param name="Source">The expression that gives the value.</param>
/// <param name="From">The type of the value; null for the literal <c>null</c>.</param>
/// <param name="To">The type that is asked for, which may be nullable.</param>
internal sealed record ConversionSite(SemanticModel Model, ExpressionSyntax Source, ITypeSymbol? From, ITypeSymbol To)
{
    /// <summary>The step of a <see cref="Path"/> into the items of a sequence. Any other step is a position in a tuple.</summary>
    public const int Items = -1;

    /// <summary>The way from the source to the value, which is empty if the source is the value.</summary>
    public int[] Path { get; init; } = [];

    /// <summary>The operator, or the factory of a native union.</summary>
    public IMethodSymbol? Method { get; init; }

    /// <summary>Whether explicit conversions apply too, as in a cast and in <c>foreach</c>.</summary>
    public bool IsCast { get; init; }

    /// <summary>Whether the source is the argument of a variant's constructor or of its <c>Create</c>, which choose by type too.</summary>
    public bool IsCall { get; init; }

    /// <summary>Whether the source is the left side of <c>??</c>, whose null is never converted.</summary>
    public bool SkipsNull { get; init; }

    public Compilation Compilation => Model.Compilation;

    /// <summary>The shortest name that means the type here.</summary>
    public string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(Model, Source.SpanStart);
}
