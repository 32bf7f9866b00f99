using System.Text.Json.Serialization;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace Venum.Json.Values;

/// <summary>The serializer's converters for the simple types that need no entry in a source-generated context.</summary>
internal static class BuiltInConverters
{
    public static JsonConverter? For(Type type) => type.IsEnum ? null : Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => BooleanConverter,
        TypeCode.Char => CharConverter,
        TypeCode.SByte => SByteConverter,
        TypeCode.Byte => ByteConverter,
        TypeCode.Int16 => Int16Converter,
        TypeCode.UInt16 => UInt16Converter,
        TypeCode.Int32 => Int32Converter,
        TypeCode.UInt32 => UInt32Converter,
        TypeCode.Int64 => Int64Converter,
        TypeCode.UInt64 => UInt64Converter,
        TypeCode.Single => SingleConverter,
        TypeCode.Double => DoubleConverter,
        TypeCode.Decimal => DecimalConverter,
        TypeCode.DateTime => DateTimeConverter,
        TypeCode.String => StringConverter,
        _ => null,
    };
}
