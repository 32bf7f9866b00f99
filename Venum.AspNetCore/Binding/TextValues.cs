using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Venums and sets, which are bound from text.</summary>
internal static class TextValues
{
    public static bool IsParsed(Type type) => TypeShape.Of(type.WithoutNullable()) is VenumShape or SetShape;

    /// <exception cref="FormatException">The text has a bad name. The message lists the accepted ones.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The attribute on the type keeps its converter.")]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The attribute on the type keeps its converter.")]
    public static object? Parse(Type type, string text) =>
        TypeDescriptor.GetConverter(type.WithoutNullable()).ConvertFromInvariantString(text);

    /// <summary>Why the text is no value of the type; null if it is one.</summary>
    public static string? Explain(Type type, string text)
    {
        try
        {
            // The converter takes an empty text for no venum, which a minimal API does not.
            return Parse(type, text) is null ? (TypeShape.Of(type) as VenumShape)?.ExplainUnknown(text) : null;
        }
        catch (FormatException error)
        {
            return error.Message;
        }
    }
}
