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
}
