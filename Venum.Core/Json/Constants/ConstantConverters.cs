using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Contracts;
using Venum.Json.Values;

namespace Venum.Json.Constants;

/// <summary>Chooses between a user's converter for a venum and Venum's, so that the user's applies wherever a constant stands.</summary>
internal static class ConstantConverters
{
    /// <summary>The converter for the items of a set and the keys of a map.</summary>
    public static JsonConverter<T> ForItems<T>(JsonSerializerOptions options)
        where T : Venum<T> => Users<T>(options) is { WritesOthersName: false } users ? users : VenumConverter<T>.For(options);

    /// <summary>The converter for a constant's own type. One that itself serializes that type must not be led in a circle.</summary>
    public static JsonConverter<T> ForConstants<T>(JsonSerializerOptions options)
        where T : Venum<T>
    {
        var users = Users<T>(options);
        if (users is { SerializesConstants: false })
        {
            return users;
        }

        return users is not null && UserConverters.IsDeclaredOn(typeof(T))
            ? new ConstantAsObject<T>(options)
            : VenumConverter<T>.For(options);
    }

    private static UserVenumConverter<T>? Users<T>(JsonSerializerOptions options)
        where T : Venum<T> =>
            UserConverters.Chosen(typeof(T), options) is { } converter and not IVenumConverter
                ? new UserVenumConverter<T>(converter, options)
                : null;
}
