using System.Runtime.CompilerServices;
using MessagePack;
using MessagePack.Formatters;
using Venum.Shapes;
using Venum.Text;

namespace Venum.MessagePack;

/// <summary>Handles null and depth for one of Venum's types, and leaves the rest to the codec of its kind.</summary>
internal sealed class ShapeFormatter<T> : IMessagePackFormatter<T>
{
    private Codec? _codec;

    // Made on first use, so that an error is not that of a type initializer.
    private Codec Codec => _codec ??= TypeShape.Of(typeof(T)) switch
    {
        null => new UnknownCaseCodec(),
        VenumShape venum when venum.Type != typeof(T) => Codec.Of(venum.Type),
        VenumShape venum => new VenumCodec(venum),
        SetShape set => new SetCodec(set),
        MapShape map => new MapCodec(map),
        OptionalShape optional => new OptionalCodec(optional),
        VariantShape variant => new VariantCodec(variant),
        UnionShape union => new UnionCodec(union),
        _ => throw new MessagePackSerializationException(
            $"{TypeNames.Of(typeof(T))} is of a kind that this version of Venum.MessagePack does not know. Update that package."),
    };

    public void Serialize(ref MessagePackWriter writer, T value, MessagePackSerializerOptions options)
    {
        if (value is null)
        {
            writer.WriteNil();
            return;
        }

        EnsureStack();
        Codec.Write(ref writer, value, options);
    }

    public T Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (default(T) is null && reader.TryReadNil())
        {
            return default!;
        }

        EnsureStack();
        options.Security.DepthStep(ref reader);
        var value = Codec.Read(ref reader, options);
        reader.Depth--;
        return value is T expected
            ? expected
            : throw new MessagePackSerializationException(
                $"The value is {value!.GetType().Name}, but only {typeof(T).Name} is accepted here.");
    }

    private static void EnsureStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new MessagePackSerializationException("The value is nested too deeply for this thread's stack, or it contains itself.");
        }
    }
}
