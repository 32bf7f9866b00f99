using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Symbols;

namespace Venum.Generators.Conversions;

/// <summary>One of the expressions whose value may reach a conversion.</summary>
/// <param name="Site">The conversion.</param>
/// <param name="Syntax">The expression.</param>
/// <param name="Path">The way from the expression to the value, as in <see cref="ConversionSite.Path"/>.</param>
internal sealed record Branch(ConversionSite Site, ExpressionSyntax Syntax, int[] Path)
{
    /// <summary>Whether C# found a common type for this and other branches before it converted.</summary>
    public bool HasSiblings { get; init; }

    /// <summary>Whether it stands left of <c>??</c>, so that its null goes no further.</summary>
    public bool SkipsNull { get; init; }

    /// <summary>Whether C# would convert each branch by itself if they had no common type, as it does for <c>?:</c> and switches.</summary>
    public bool MayBeTargetTyped { get; init; }

    /// <summary>The right side of the <c>??</c> whose whole left side it is. That side decides which type the left converts to.</summary>
    public Branch? Fallback { get; init; }

    /// <summary>The type of the value, or for <c>default</c> the type that it took from its siblings.</summary>
    public ITypeSymbol? Type => Path.Aggregate(Site.Model.GetTypeInfo(Syntax).Type, Element);

    /// <summary>Whether it asks for the default of a type that it does not name. A class's <c>new()</c> is no such thing.</summary>
    public bool IsDefault => Syntax.IsKind(SyntaxKind.DefaultLiteralExpression)
        || (Syntax is ImplicitObjectCreationExpressionSyntax { ArgumentList.Arguments: [], Initializer: null }
            && Type is { IsValueType: true });

    public bool IsNull => Syntax.IsKind(SyntaxKind.NullLiteralExpression)
        || ((IsDefault || Syntax is DefaultExpressionSyntax) && (Type is { IsReferenceType: true } || Type.IsNullableValue()))
        || Site.Model.GetConstantValue(Syntax) is { HasValue: true, Value: null };

    /// <summary>The conversion that the branch would get if it were the whole expression.</summary>
    public Conversion Alone()
    {
        var isPartOfValue = Path.Length > 0 || (SkipsNull && Type.IsNullableValue());
        var conversion = !isPartOfValue ? Site.Model.ClassifyConversion(Syntax, Site.To, isExplicitInSource: Site.IsCast)
            : Type is { } type ? Site.Compilation.ClassifyConversion(Path.Length > 0 ? type : type.WithoutNullable(), Site.To)
            : default;
        return conversion.IsImplicit || Site.IsCast ? conversion : default;
    }

    private static ITypeSymbol? Element(ITypeSymbol? tuple, int position) =>
        tuple?.WithoutNullable() is INamedTypeSymbol { IsTupleType: true } known && position >= 0
            ? known.TupleElements.ElementAtOrDefault(position)?.Type
            : null;
}
