using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Writes classes of numbers, enum values and strings as patterns.</summary>
internal sealed class Literals(Func<ITypeSymbol, string> nameOf)
{
    public string Range(ScalarClass range, ITypeSymbol type)
    {
        if (range.IsEverythingElse)
        {
            var excluded = range.Line.Points.Select(point => Of(point, type)).ToList();
            return excluded.Count switch
            {
                0 => "not " + Of(double.NaN, type),
                1 => $"not {excluded[0]}",
                _ => $"not ({string.Join(" or ", excluded)})",
            };
        }

        var above = range.Below is { } lower ? $"> {Of(lower, type)}" : null;
        var below = range.Above is { } upper ? $"< {Of(upper, type)}" : null;
        return string.Join(" and ", new[] { above, below }.OfType<string>());
    }

    public string Of(object value, ITypeSymbol type) => (value, type.SpecialType) switch
    {
        (decimal number, _) when type.TypeKind == TypeKind.Enum => EnumValue(number, type),
        (decimal number, SpecialType.System_Char) => CSharp.Literal((char)number),
        (decimal number, not SpecialType.System_Decimal) => CSharp.Literal(number).TrimEnd('m'),
        (double number, SpecialType.System_Single) => CSharp.Literal((float)number),
        (double and > long.MinValue and < long.MaxValue, _) => CSharp.Literal(value).TrimEnd('d'),
        _ => CSharp.Literal(value),
    };

    private string EnumValue(decimal number, ITypeSymbol type)
    {
        var member = type.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => field.ConstantValue is { } named && Scalars.Normalize(named, type).Equals(number));
        return member is null
            ? $"({nameOf(type)})({CSharp.Literal(number).TrimEnd('m')})"
            : $"{nameOf(type)}.{CSharp.Identifier(member.Name)}";
    }
}
