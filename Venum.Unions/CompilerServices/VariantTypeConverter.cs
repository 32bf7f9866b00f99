using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using Venum.Unions;

namespace Venum.CompilerServices;

/// <summary>For generated code: converts a variant from and to its JSON text.</summary>
/// <remarks>
/// It makes a variant a single value to configuration and to MVC. Otherwise the one would leave it invalid without a word,
/// and the other's validation would read every As property, all but one of which throw.
/// </remarks>
/// <param name="type">The variant.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns IsReflectionEnabledByDefault off.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns IsReflectionEnabledByDefault off.")]
public sealed class VariantTypeConverter(Type type) : TypeConverter
{
    // A tuple is all fields.
    private static readonly JsonSerializerOptions s_options = new() { IncludeFields = true };

    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        JsonSerializer.IsReflectionEnabledByDefault && value is string json
            ? JsonSerializer.Deserialize(json, type, s_options)
            : base.ConvertFrom(context, culture, value);

    /// <inheritdoc/>
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        JsonSerializer.IsReflectionEnabledByDefault && destinationType == typeof(string) && value is IVariant { IsValid: true }
            ? JsonSerializer.Serialize(value, type, s_options)
            : base.ConvertTo(context, culture, value, destinationType);
}
