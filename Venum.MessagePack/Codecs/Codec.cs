using MessagePack;
using MessagePack.Formatters;

namespace Venum.MessagePack;

/// <summary>Reads and writes the values of one type, as objects.</summary>
internal abstract class Codec
{
    /// <summary>The codec that uses the given formatter, or else the one that the options have for the type.</summary>
    /// <remarks>The serializer's own untyped methods would compress each value, and wrap each error, once more.</remarks>
    public static Codec Of(Type type, object? formatter = null) =>
        (Codec)Activator.CreateInstance(typeof(Resolved<>).MakeGenericType(type), [formatter])!;

    public abstract object? Read(ref MessagePackReader reader, MessagePackSerializerOptions options);

    public abstract void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options);

    private sealed class Resolved<T>(IMessagePackFormatter<T>? own) : Codec
    {
        public override object? Read(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
            (own ?? options.Resolver.GetFormatterWithVerify<T>()).Deserialize(ref reader, options);

        public override void Write(ref MessagePackWriter writer, object? value, MessagePackSerializerOptions options) =>
            (own ?? options.Resolver.GetFormatterWithVerify<T>()).Serialize(ref writer, (T)value!, options);
    }
}
