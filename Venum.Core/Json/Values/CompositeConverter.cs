using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Errors;
using Venum.Json.Tokens;

namespace Venum.Json.Values;

/// <summary>The base of converters whose values hold other values: it guards the stack and locates errors.</summary>
internal abstract class CompositeConverter<T> : JsonConverter<T>, IVenumConverter
{
    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var start = reader;
        Exception failure;
        try
        {
            return ReadGuarded(ref reader, options);
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            failure = error;
        }

        throw Located(failure, ref start, ref reader);
    }

    public object? ReadBoxed(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Null && default(T) is null ? null : ReadGuarded(ref reader, options);

    // The serializer catches and rethrows at every level, and each rethrow takes more stack until a catch block ends. This one does.
    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        var depth = writer.CurrentDepth;
        if (depth >= MaxDepth.Of(options))
        {
            throw new TooDeepException();
        }

        EnsureStack();
        Exception failure;
        try
        {
            WriteValue(writer, value, options);
            return;
        }
        catch (Exception error)
        {
            // The serializer's own message advises a ReferenceHandler, which does not reach through a converter.
            failure = error is JsonException and not TooDeepException && writer.CurrentDepth >= MaxDepth.Of(options)
                ? new TooDeepException(error)
                : error;
        }

        // Keeping the stack trace copies it at every level, which only ordinary depths can afford.
        if (depth <= MaxDepth.ByDefault)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        throw failure;
    }

    protected abstract T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options);

    protected abstract void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options);

    // It is apart so that its copies of the reader take no stack at each level.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LocatedJsonException Located(Exception failure, ref Utf8JsonReader start, ref Utf8JsonReader reader)
    {
        failure = LocatedJsonException.WithPathOfSyntaxError(failure, start);
        return start.CurrentDepth == 0 ? LocatedJsonException.AtRoot(failure, reader.CurrentState) : LocatedJsonException.At(failure);
    }

    private static void EnsureStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new JsonException("The JSON is nested too deeply for this thread's stack. Lower MaxDepth.");
        }
    }

    private T ReadGuarded(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        EnsureStack();
        return ReadValue(ref reader, options);
    }
}
