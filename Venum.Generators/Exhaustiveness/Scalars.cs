using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Divides the values of a number, enum, bool or string into the classes that a switch's comparisons can tell apart.</summary>
internal static class Scalars
{
    /// <summary>Integers of every size, characters and enums become decimals; floats become doubles without a negative zero.</summary>
    public static object Normalize(object constant, ITypeSymbol type) => constant switch
    {
        string or bool => constant,
        char character when !IsFloating(type) => (decimal)character,
        _ when constant is double or float || IsFloating(type) =>
            (constant is char character ? character : Convert.ToDouble(constant, CultureInfo.InvariantCulture)) + 0.0,
        _ => Convert.ToDecimal(constant, CultureInfo.InvariantCulture),
    };

    public static IEnumerable<ScalarClass> Divide(
        ITypeSymbol type, IReadOnlyList<Test> comparisons, bool isLength, bool onlyNamedEnumValues)
    {
        HashSet<object> named = type switch
        {
            { SpecialType: SpecialType.System_Boolean } => [false, true],
            { TypeKind: TypeKind.Enum } =>
            [
                .. from field in type.GetMembers().OfType<IFieldSymbol>()
                   where field.ConstantValue is not null
                   select Normalize(field.ConstantValue!, type),
            ],
            _ => [],
        };
        var isFinite = type.SpecialType == SpecialType.System_Boolean || (type.TypeKind == TypeKind.Enum && onlyNamedEnumValues);
        var range = IntegerRange(type, isLength);
        var constants = comparisons.Select(test => test.Constant!).Concat(named).Distinct().ToList();
        var points = constants
            .Where(constant => constant is not double.NaN)
            .OrderBy(constant => constant is string ? 0 : constant)
            .ToList();
        var line = new ScalarLine(points);

        var classes = Enumerable.Range(0, points.Count)
            .Where(index => isFinite ? named.Contains(points[index]) : range is not { } bounds || (decimal)points[index] >= bounds.Min)
            .Select(line.Point).ToList();
        if (isFinite)
        {
            return classes;
        }

        var gaps = Enumerable.Range(0, points.Count + 1).Select(line.GapBefore).Where(gap => HasValues(gap, range)).ToList();
        var isOrdered = comparisons.Any(test => test.Operator != BinaryOperatorKind.Equals);
        classes.AddRange(isOrdered ? gaps : gaps.Take(1).Select(gap => gap with { IsEverythingElse = true }));
        if (IsFloating(type) && (isOrdered || points.Count < constants.Count))
        {
            classes.Add(new ScalarClass(line, ScalarClass.NotANumber));
        }

        return classes;
    }

    private static bool IsFloating(ITypeSymbol type) => type.SpecialType is SpecialType.System_Double or SpecialType.System_Single;

    private static bool HasValues(ScalarClass gap, (decimal Min, decimal Max)? range) => range is var (min, max)
        ? Math.Max((gap.Below as decimal?) + 1 ?? min, min) <= ((gap.Above as decimal?) - 1 ?? max)
        : gap.Below is not (double.PositiveInfinity or decimal.MaxValue) && gap.Above is not (double.NegativeInfinity or decimal.MinValue);

    private static ITypeSymbol NumberOf(ITypeSymbol type) => (type as INamedTypeSymbol)?.EnumUnderlyingType ?? type;

    private static (decimal Min, decimal Max)? IntegerRange(ITypeSymbol type, bool isLength) => NumberOf(type).SpecialType switch
    {
        SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
        SpecialType.System_Byte => (0, byte.MaxValue),
        SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
        SpecialType.System_UInt16 or SpecialType.System_Char => (0, ushort.MaxValue),
        SpecialType.System_Int32 => (isLength ? 0 : int.MinValue, int.MaxValue),
        SpecialType.System_UInt32 => (0, uint.MaxValue),
        SpecialType.System_Int64 or SpecialType.System_IntPtr => (long.MinValue, long.MaxValue),
        SpecialType.System_UInt64 or SpecialType.System_UIntPtr => (0, ulong.MaxValue),
        _ => null,
    };
}
