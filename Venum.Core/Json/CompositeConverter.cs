using System.Runtime.CompilerServices;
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
        return scope.IsActive ? ReadValue(ref reader, options, scope) : ReadOutermost(ref reader, options, scope);
    }

    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (writer.CurrentDepth >= (options.MaxDepth == 0 ? DefaultMaxDepth : options.MaxDepth))
        {
            throw new JsonException("The value is nested deeper than MaxDepth allows, or it contains itself. Raise MaxDepth or remove the cycle.");
        }

        if (writer.CurrentDepth > DepthWorthProbing && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new JsonException("The value is nested too deeply for this thread's stack. Lower MaxDepth.");
        }

        WriteValue(writer, value, options);
    }

    /// <summary>Reads a value. On an error the reader is left at the token that caused it.</summary>
    protected abstract T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope);

    protected abstract void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options);

    /// <summary>Whether an exception is the input's fault, as opposed to that of the program's set-up.</summary>
    private static bool IsBadInput(Exception error) =>
        error is JsonException or FormatException or OverflowException or ArgumentException || error.Source == "System.Text.Json.Rethrowable";

    // Only the outermost converter catches: rethrowing at every level of a deep document would itself overflow the stack.
    private T ReadOutermost(ref Utf8JsonReader reader, JsonSerializerOptions options, ReadScope scope)
    {
        var start = reader;
        scope.IsActive = true;
        try
        {
            return ReadValue(ref reader, options, scope);
        }
        catch (Exception error) when (IsBadInput(error))
        {
            var isRoot = start.CurrentDepth == 0;
            var position = isRoot && error is JsonException { Path: null } syntaxError ? syntaxError : null;
            throw new LocatedJsonException(error, JsonPath.Between(start, reader.BytesConsumed), isRoot, position?.LineNumber, position?.BytePositionInLine);
        }
        finally
        {
            (scope.IsActive, scope.LastTagged) = (false, null);
        }
    }
}
