using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>Converts every type that has a shape.</summary>
internal sealed class ShapeConverter(JsonSerializerSettings settings) : JsonConverter
{
    [ThreadStatic]
    private static Type? t_asObject;

    /// <summary>Lets the serializer treat the next value of a case's type as an ordinary record.</summary>
    /// <remarks>It offers no other way past a converter, and asks this one on the same thread before it does anything else.</remarks>
    public static T AsObject<T>(Type caseType, Func<T> convert)
    {
        t_asObject = caseType;
        try
        {
            return convert();
        }
        finally
        {
            t_asObject = null;
        }
    }

    public override bool CanConvert(Type objectType)
    {
        if (objectType == t_asObject)
        {
            t_asObject = null;
            return false;
        }

        var type = Nullable.GetUnderlyingType(objectType) ?? objectType;
        return type == typeof(UnknownCase) || TypeShape.Of(type) is not null || NativeUnions.IsUnreadable(type)
            || (MisreadKeys.AreIn(type) && !settings.Converters.Any(other => other is not ShapeConverter && other.CanConvert(type)));
    }

    public override object? ReadJson(JsonReader reader, Type objectType, object? existingValue, JsonSerializer serializer)
    {
        if (MisreadKeys.AreIn(objectType))
        {
            return MisreadKeys.Read(reader, objectType, existingValue, serializer);
        }

        var source = Source.Take(reader, serializer);
        var type = Nullable.GetUnderlyingType(objectType) ?? objectType;
        if (source.Token.Type == JTokenType.Null && (type != objectType || !type.IsValueType))
        {
            return null;
        }

        // The serializer rethrows at every level, which takes more stack each time until a catch block ends. This one does.
        Exception failure;
        try
        {
            return HasStack() ? Read(source, type, existingValue) : throw source.Error(DepthErrors.TooDeep);
        }
        catch (Exception error)
        {
            failure = IsBadInput(error) ? source.Error(error.GetBaseException().Message, error) : Places.Shortened(error);
        }

        throw DepthErrors.Rethrown(failure);
    }

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer)
    {
        Exception failure;
        try
        {
            Write(HasStack() ? new Target(writer, serializer) : throw new JsonSerializationException(DepthErrors.TooDeep), value!);
            return;
        }
        catch (Exception error)
        {
            failure = error;
        }

        throw DepthErrors.Rethrown(failure);
    }

    private static bool HasStack() => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    // As from a case's constructor.
    private static bool IsBadInput(Exception error) => error is TargetInvocationException { InnerException: { } cause }
        ? IsBadInput(cause)
        : error is ArgumentException or FormatException or OverflowException;

    private static object? Read(Source source, Type type, object? existing) => TypeShape.Of(type) switch
    {
        null when type == typeof(UnknownCase) => KeptCases.ReadAlone(source),
        null => throw NativeUnions.Refusal(source, type),
        VenumShape venum => Constants.Read(venum, type, source),
        SetShape set => Containers.Read(set, source),
        MapShape map => Containers.Read(map, source, existing),
        OptionalShape optional => Containers.Read(optional, source),
        TaggedShape choice => Choice.Of(choice).Read(source, type),
        var unknown => throw Unsupported(unknown),
    };

    private static void Write(Target target, object value)
    {
        switch (TypeShape.Of(value.GetType()))
        {
            case null when value is UnknownCase kept:
                KeptCases.WriteAlone(target, kept);
                break;
            case null when value is IEnumerable dictionary && MisreadKeys.AreIn(value.GetType()):
                MisreadKeys.Write(target.Writer, dictionary);
                break;
            case null:
                NativeUnions.Write(target, value);
                break;
            case VenumShape venum:
                Constants.Write(venum, value, target.Writer);
                break;
            case SetShape set:
                Containers.Write(set, value, target);
                break;
            case MapShape map:
                Containers.Write(map, value, target);
                break;
            case OptionalShape optional:
                Containers.Write(optional, value, target);
                break;
            case TaggedShape choice:
                Choice.Of(choice).Write(target, value);
                break;
            case var unknown:
                throw Unsupported(unknown);
        }
    }

    private static JsonSerializationException Unsupported(TypeShape shape) =>
        new($"{TypeNames.Of(shape.Type)} is of a kind that this version of Venum.NewtonsoftJson does not know. Update that package.");
}
