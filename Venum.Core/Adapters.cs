using System.Runtime.Serialization;
using Venum.Text;

namespace Venum;

/// <summary>Stops a serializer that lacks its adapter. It would read one of Venum's structs as its default, without a word.</summary>
internal static class Adapters
{
    /// <summary>
    /// The order of two data members of a struct. MessagePack takes it for their key, and so refuses the type:
    /// no other attribute of the framework makes it do that. The first of the two must implement no interface.
    /// </summary>
    public const int SharedKey = 0;

    /// <summary>The error for a serializer that calls back before it fills in properties, as Newtonsoft.Json does.</summary>
    public static SerializationException Missing(Type type) => new(
        $"{TypeNames.Of(type)} cannot be rebuilt from its properties. " +
        "For Newtonsoft.Json, reference Venum.NewtonsoftJson and call AddVenum() on the settings.");
}
