using System.Collections.Concurrent;
using MessagePack;
using MessagePack.Formatters;
using Venum.Shapes;

namespace Venum.MessagePack;

/// <summary>Gives a formatter for every type that has a shape and no formatter of the user's.</summary>
internal sealed class ShapeResolver(IFormatterResolver others) : IFormatterResolver
{
    private readonly ConcurrentDictionary<Type, object> _chosen = [];

    public IMessagePackFormatter<T>? GetFormatter<T>() => Kind<T>.IsVenums
        ? (IMessagePackFormatter<T>)_chosen.GetOrAdd(
            typeof(T), static (_, self) => self.UserFormatter<T>() ?? new ShapeFormatter<T>(), this)
        : others.GetFormatter<T>();

    private IMessagePackFormatter<T>? UserFormatter<T>()
    {
        // A case needs its name around it, whatever formatter a generator has made for the record.
        if (TypeShape.Of(typeof(T))?.Type != typeof(T))
        {
            return null;
        }

        try
        {
            var formatter = others.GetFormatter<T>();
            var maker = formatter?.GetType().Assembly;
            return maker is { IsDynamic: false } && maker != typeof(MessagePackSerializer).Assembly ? formatter : null;
        }
        catch (Exception error) when (error is TypeInitializationException or MessagePackSerializationException)
        {
            // The library has tried to make one from the type's properties.
            return null;
        }
    }

    private static class Kind<T>
    {
        public static readonly bool IsVenums = typeof(T) == typeof(UnknownCase) || TypeShape.Of(typeof(T)) is not null;
    }
}
