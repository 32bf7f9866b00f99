using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;

namespace Venum.CompilerServices;

/// <summary>For generated code: reads a variant from its JSON text.</summary>
/// <remarks>
/// It makes a variant a single value to configuration and to MVC. Otherwise the one would leave it invalid without a word,
/// and the other's validation would read every As property, all but one of which throw.
/// </remarks>
/// <param name="type">The variant.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VariantTypeConverter(Type type) : TypeConverter
{
    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <inheritdoc/>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns IsReflectionEnabledByDefault off.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns IsReflectionEnabledByDefault off.")]
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        JsonSerializer.IsReflectionEnabledByDefault && value is string json ? JsonSerializer.Deserialize(json, type) : base.ConvertFrom(context, culture, value);
}
