using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Microsoft.Extensions.DependencyInjection;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Maps Venum's types onto the provider's own mappings. A mapped type is a scalar wherever it occurs, so it never gets a table.</summary>
internal sealed class TypeMappingPlugin(IServiceProvider services, IEnumerable<IDatabaseProvider> providers) : IRelationalTypeMappingSourcePlugin
{
    private readonly Dialect? _dialect = Dialect.Of(providers);

    // Resolved late, because the source is made from its plug-ins.
    private IRelationalTypeMappingSource Source => services.GetRequiredService<IRelationalTypeMappingSource>();

    public RelationalTypeMapping? FindMapping(in RelationalTypeMappingInfo mappingInfo)
    {
        var type = mappingInfo.ClrType is { } clrType ? Nullable.GetUnderlyingType(clrType) ?? clrType : null;
        var mapping = type?.Shape() switch
        {
            null => null,
            VenumShape venum => Find(typeof(string), mappingInfo)?.WithComposedConverter(Create<ValueConverter>(typeof(NameConverter<>), [venum.Type])),
            OptionalShape optional => MapOptional(optional, mappingInfo),
            _ => Find(typeof(string), mappingInfo, _dialect?.JsonType)?.WithComposedConverter(
                Create<ValueConverter>(typeof(JsonColumnConverter<>), [type]),
                Create<ValueComparer>(typeof(JsonColumnComparer<>), [type])),
        };
        return (RelationalTypeMapping?)mapping;
    }

    private static T Create<T>(Type definition, Type[] typeArguments, params object?[] arguments) => (T)Activator.CreateInstance(definition.MakeGenericType(typeArguments), arguments)!;

    private RelationalTypeMapping? Find(Type type, in RelationalTypeMappingInfo info, string? defaultStoreType = null) =>
        Source.FindMapping(type, info.StoreTypeName ?? defaultStoreType, info.IsKeyOrIndex, info.IsUnicode, info.Size, info.IsRowVersion, info.IsFixedLength, info.Precision, info.Scale);

    // Composing two converters would drop the handling of null, so the optional's converter calls the value's.
    private CoreTypeMapping? MapOptional(OptionalShape optional, in RelationalTypeMappingInfo info)
    {
        if (optional.ValueType.IsOptional() || Find(optional.ValueType, info) is not { } value)
        {
            return null;
        }

        var stored = value.Converter?.ProviderClrType ?? value.ClrType;
        return (value.Converter is null ? value : Source.FindMapping(stored, value.StoreType))?.WithComposedConverter(
            Create<ValueConverter>(typeof(OptionalConverter<,>), [optional.ValueType, stored.IsValueType ? typeof(Nullable<>).MakeGenericType(stored) : stored], value.Converter),
            Create<ValueComparer>(typeof(OptionalComparer<>), [optional.ValueType], value.Comparer));
    }
}
