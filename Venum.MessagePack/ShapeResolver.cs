using MessagePack;
using MessagePack.Formatters;
using Venum.Shapes;

namespace Venum.MessagePack;

/// <summary>Gives a formatter for every type that has a shape and no formatter of its own.</summary>
internal sealed class ShapeResolver(IFormatterResolver others) : IFormatterResolver
{
    public IMessagePackFormatter<T>? GetFormatter<T>() => Cache<T>.Formatter ?? others.GetFormatter<T>();

    private static class Cache<T>
    {
        public static readonly ShapeFormatter<T>? Formatter = IsOurs(typeof(T)) ? new() : null;

        private static bool IsOurs(Type type) => type == typeof(UnknownCase)
            || (TypeShape.Of(type) is not null && !type.IsDefined(typeof(MessagePackFormatterAttribute), inherit: false));
    }
}
