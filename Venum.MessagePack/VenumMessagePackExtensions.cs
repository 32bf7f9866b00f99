using MessagePack;
using Venum.MessagePack;

namespace Venum;

/// <summary>Sets up MessagePack for Venum's types.</summary>
public static class VenumMessagePackExtensions
{
    /// <summary>Options that store Venum's types by name, and leave all other types to the resolver that these options have.</summary>
    /// <remarks>Options cannot change, so use the result. Call this after <c>WithResolver</c>.</remarks>
    public static MessagePackSerializerOptions AddVenum(this MessagePackSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        TestedVersions.Require("MessagePack", typeof(MessagePackSerializer).Assembly, [2, 3]);
        return options.Resolver is ShapeResolver ? options : options.WithResolver(new ShapeResolver(options.Resolver));
    }
}
