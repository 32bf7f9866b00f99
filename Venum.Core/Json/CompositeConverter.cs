using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Venum.Json;

/// <summary>The base of converters whose values hold other values: it guards the stack and locates errors.</summary>
internal abstract class CompositeConverter<T> : JsonConverter<T>
{
    private const int DefaultMaxDepth = 64;

    // Shallow documents cannot exhaust a stack, and the probe is not free.
    private const int DepthWorthProbing = 8;

    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.CurrentDepth > DepthWorthProbing && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new JsonException("The JSON is nested too deeply for this thread's stack. Lower MaxDepth.");
        }

        var scope = ReadScope.Current;
        return scope.IsActive ? ReadValue(ref reader, options, scope) : ReadOutermost(ref reader, options, scope, takeHints: true);
    }

    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (writer.CurrentDepth >= (options.MaxDepth == 0 ? DefaultMaxDepth : options.MaxDepth))
        {
            throw new JsonException("The value is nested deeper than MaxDepth allows, or it contains itself. Raise MaxDepth or remove the cycle.");
        }

        if (writer.CurrentDepth > DepthWorthProbing)
        {
            WriteDeep(writer, value, options);
        }
        else
        {
            WriteValue(writer, value, options);
        }
    }

    /// <summary>Reads a value. On an error the reader is left at the token that caused it.</summary>
    protected abstract T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope);

    protected abstract void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options);

    // The serializer catches and rethrows at every level, and each rethrow takes more stack until a catch block ends. This one does.
    private void WriteDeep(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new JsonException("The value is nested too deeply for this thread's stack. Lower MaxDepth.");
        }

        var depth = writer.CurrentDepth;
        Exception failure;
        try
        {
            WriteValue(writer, value, options);
            return;
        }
        catch (Exception error)
        {
            failure = error;
        }

        // Keeping the stack trace copies it at every level, which only ordinary depths can afford.
        if (depth <= DefaultMaxDepth)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        throw failure;
    }

    // Only the outermost converter catches: rethrowing at every level of a deep document would itself overflow the stack.
    private T ReadOutermost(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope, bool takeHints)
    {
        var start = reader;
        Exception failure;
        bool usedHints;
        (scope.IsActive, scope.TakesHints, scope.Failed) = (true, takeHints, null);
        try
        {
            return ReadValue(ref reader, options, scope);
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            (failure, usedHints) = (error, scope.Hints is { WasUsed: true });
        }
        finally
        {
            (scope.IsActive, scope.LastTagged, scope.Hints) = (false, null, null);
        }

        if (usedHints)
        {
            reader = start;
            return ReadOutermost(ref reader, options, scope, takeHints: false);
        }

        var path = JsonPath.Between(start, reader.BytesConsumed);
        if (reader.TokenType == JsonTokenType.EndObject && scope.Failed is var (contract, valuePosition)
            && JsonPath.BySerializer(start, valuePosition, contract) is var exact && exact.Length > path.Length)
        {
            path = exact;
        }

        var isRoot = start.CurrentDepth == 0;
        var position = isRoot && failure is JsonException { Path: null } syntaxError ? syntaxError : null;
        throw new LocatedJsonException(failure, path, isRoot, position?.LineNumber, position?.BytePositionInLine);
    }
}
