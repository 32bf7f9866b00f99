using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Which patterns open a native union, and so test its content: the value inside it.</summary>
internal static class UnionPatterns
{
    /// <summary>
    /// The union that C# 15 opens for this pattern, if any. A pattern opens one by naming a type or a constant.
    /// Braces, parentheses and brackets without a type read the union itself, and 'not', 'and' and 'or' leave it to their operands.
    /// </summary>
    public static INamedTypeSymbol? OpenedBy(IOperation pattern) =>
        NamesTypeOrConstant(pattern) && ((IPatternOperation)pattern).InputType.WithoutNullable() is INamedTypeSymbol input
        && NewerCompilers.IsUnion(input)
            ? input
            : null;

    /// <summary>Whether it is 'null' on a union that can itself be null. That matches a missing union as well as a null content.</summary>
    public static bool MatchesMissingUnion(IOperation pattern) =>
        pattern is IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null }, InputType: var input }
        && (input.IsReferenceType || !input.WithoutNullable().IsSameAs(input));

    /// <summary>Whether the compiler takes the pattern as a sign that its input may be null.</summary>
    public static bool AsksAboutNull(IOperation pattern) => pattern
        is IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } }
        or ITypePatternOperation { MatchedType.SpecialType: SpecialType.System_Object }
        or IRecursivePatternOperation
        {
            Syntax: RecursivePatternSyntax { Type: null, PositionalPatternClause: null, Designation: null },
            PropertySubpatterns.IsEmpty: true,
        };

    /// <summary>Whether a preview of C# 15 may open a union for any part of the pattern. Which parts do differs between previews.</summary>
    public static bool MayOpenInPreview(IOperation pattern, ITypeSymbol input, Compilation compilation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (pattern)
        {
            case var _ when PatternLowering.MatchesAll(pattern):
                return false;
            case INegatedPatternOperation negated:
                return MayOpenInPreview(negated.Pattern, input, compilation);
            case IBinaryPatternOperation binary:
                var operands = PatternLowering.Operands(binary).ToList();
                var narrows = binary.OperatorKind == BinaryOperatorKind.And;
                ITypeSymbol InputOf(int index) => narrows && index > 0 ? operands[index - 1].NarrowedType : input;
                return operands.Where((operand, index) => MayOpenInPreview(operand, InputOf(index), compilation)).Any();
            case IRecursivePatternOperation { Syntax: RecursivePatternSyntax { Type: null, PositionalPatternClause: null } } properties
                when properties.MatchedType.WithoutNullable().IsSameAs(input.WithoutNullable()):
                return false;
            default:
                return NewerCompilers.MayBeUnion(input, compilation)
                    || (pattern is IPatternOperation { InputType: var seen } && NewerCompilers.MayBeUnion(seen, compilation));
        }
    }

    private static bool NamesTypeOrConstant(IOperation pattern) => pattern
        is ITypePatternOperation
        or IConstantPatternOperation
        or IRelationalPatternOperation
        or IDeclarationPatternOperation { MatchesNull: false }
        or IRecursivePatternOperation { IsImplicit: false, Syntax: RecursivePatternSyntax { Type: not null } };
}
