using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Microsoft.Extensions.DependencyInjection;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>
/// Maps Venum's types onto the provider's own mappings. A mapped type is a scalar wherever it occurs, so it never gets a table.
/// </summary>
/// <param name="services">Gives the source of mappings late, because that is made from its plug-ins.</param>
/// <param name="providers">The database provider.</param>
internal sealed class TypeMappingPlugin(IServiceProvider services, IEnumerable<IDatabaseProvider> providers)
    : IRelationalTypeMappingSourcePlugin, ITypeMappingSourcePlugin
{
    private readonly bool _isPostgres = Dialects.Of(providers) == Dialect.Postgres;

    /// <summary>Stores a type in a column of text: a venum by name, and any other as JSON.</summary>
    public static TMapping Over<TMapping>(TMapping text, Type type)
        where TMapping : CoreTypeMapping => (TMapping)(type.AsVenum() is { } venum
            ? text.WithComposedConverter(typeof(NameConverter<>).Create<ValueConverter>([venum.Type], IsPadded(text)))
            : text.WithComposedConverter(
                typeof(JsonColumnConverter<>).Create<ValueConverter>([type]),
                typeof(JsonColumnComparer<>).Create<ValueComparer>([type])));

    public RelationalTypeMapping? FindMapping(in RelationalTypeMappingInfo mappingInfo)
    {
        if (mappingInfo.ClrType?.WithoutNullable() is not { } type || type.Shape() is not { } shape)
        {
            return null;
        }

        if (shape is OptionalShape { ValueType: var valueType })
        {
            return !valueType.IsOptional() && Find(valueType, mappingInfo) is { } value ? OptionalColumn.Over(value, valueType) : null;
        }

        var text = shape is not VenumShape ? Find(typeof(string), mappingInfo, _isPostgres ? Dialects.Jsonb : null)
            : (_isPostgres ? UntypedText.For(mappingInfo) : null) ?? Find(typeof(string), mappingInfo);
        return text is null ? null : Over(text, type);
    }

    /// <summary>For the InMemory provider, which maps structs itself.</summary>
    public CoreTypeMapping? FindMapping(in TypeMappingInfo mappingInfo) =>
        mappingInfo.ClrType is { IsValueType: false } type && type.Shape() is not null
            ? Over(services.GetRequiredService<ITypeMappingSource>().FindMapping(typeof(string))!, type)
            : null;

    private static bool IsPadded(CoreTypeMapping text) => text is RelationalTypeMapping column
        && (column.IsFixedLength || column.StoreTypeNameBase.ToUpperInvariant() is "CHAR" or "NCHAR" or "CHARACTER" or "BPCHAR");

    private RelationalTypeMapping? Find(Type type, in RelationalTypeMappingInfo info, string? defaultStoreType = null) =>
        services.GetRequiredService<IRelationalTypeMappingSource>().FindMapping(
            type,
            info.StoreTypeName ?? defaultStoreType,
            info.IsKeyOrIndex,
            info.IsUnicode,
            info.Size,
            info.IsRowVersion,
            info.IsFixedLength,
            info.Precision,
            info.Scale);
}
