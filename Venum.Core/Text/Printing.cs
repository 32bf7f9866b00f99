namespace Venum.Text;

/// <summary>Hands a format and a culture on to a value that another one holds.</summary>
internal static class Printing
{
    // Without either, a value prints as its holder's plain ToString prints it.
    public static string Of<T>(T value, string? format, IFormatProvider? provider) => value switch
    {
        null => "null",
        IFormattable formattable when format is not null || provider is not null => formattable.ToString(format, provider),
        _ => value.ToString() ?? "",
    };

    /// <summary>Whether a number meets a format for dates, or the reverse. Each takes the other's for literal text.</summary>
    public static bool WouldHide<T>(string format, T value) => value switch
    {
        DateTime or DateTimeOffset or DateOnly or TimeOnly =>
            IsLetterAndDigits(format) || format.Contains('#') || !format.Any(char.IsLetter),
        IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
            format.Length > 1 && !IsLetterAndDigits(format) && !format.AsSpan().ContainsAny('0', '#'),
        _ => false,
    };

    private static bool IsLetterAndDigits(string format) =>
        format.Length > 1 && char.IsAsciiLetter(format[0]) && !format.AsSpan(1).ContainsAnyExceptInRange('0', '9');
}
