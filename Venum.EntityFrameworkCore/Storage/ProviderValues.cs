using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Converts between the model's terms and the provider's.</summary>
internal static class ProviderValues
{
    public static Type ProviderType(this RelationalTypeMapping mapping) =>
        (mapping.Converter?.ProviderClrType ?? mapping.ClrType).WithoutNullable();

    public static object? ToProvider(this RelationalTypeMapping mapping, object? value) =>
        mapping.Converter is { } converter ? converter.ConvertToProvider(value) : value;

    public static object? FromProvider(this RelationalTypeMapping mapping, object value) =>
        mapping.Converter is { } converter ? converter.ConvertFromProvider(value) : value;

    /// <summary>The mapping of the same column for values that are in the provider's terms already.</summary>
    public static RelationalTypeMapping AsStored(this RelationalTypeMapping mapping) => mapping.Converter is null
        ? mapping
        : mapping.Clone(converter: typeof(Unconverted<>).Create<ValueConverter>([mapping.ProviderType()]));

    private sealed class Unconverted<T>() : ValueConverter<T, T>(value => value, value => value);
}
