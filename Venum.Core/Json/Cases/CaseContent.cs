using System.Text.Json;
using Venum.Json.Errors;
using Venum.Json.Patterns;

namespace Venum.Json.Cases;

/// <summary>Reads and writes what one case holds, once it is known which case a value is.</summary>
internal abstract class CaseContent<T>
{
    /// <summary>Whether there is nothing to write beside the tag.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>The JSON that stands for content that is left out; empty if the case cannot do without.</summary>
    protected virtual ReadOnlySpan<byte> Nothing => default;

    public abstract T Read(ref Utf8JsonReader reader);

    public abstract void Write(Utf8JsonWriter writer, T value);

    /// <summary>The ways in which the content can look, by which it is told from other cases where there is no tag.</summary>
    public abstract IEnumerable<JsonPattern> Patterns(int depth);

    public virtual bool HoldsNull(T value) => false;

    /// <summary>Reads the content as the value of a property. An error gains the property's step.</summary>
    public T ReadAt(string property, ref Utf8JsonReader reader)
    {
        Exception failure;
        try
        {
            return IsEmpty && SkipNothing(ref reader) && TryReadAbsent(out var empty) ? empty : Read(ref reader);
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            failure = error;
        }

        throw LocatedJsonException.At(failure, PathStep.Of(property));
    }

    public bool TryReadAbsent(out T value)
    {
        var reader = new Utf8JsonReader(Nothing);
        value = !Nothing.IsEmpty && reader.Read() ? Read(ref reader) : default!;
        return !Nothing.IsEmpty;
    }

    // Other writers spell "no content" as null, [] or {}.
    private static bool SkipNothing(ref Utf8JsonReader reader)
    {
        var ahead = reader;
        var isNothing = ahead.TokenType == JsonTokenType.Null
            || (ahead.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject
                && ahead.Read()
                && ahead.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject);
        reader = isNothing ? ahead : reader;
        return isNothing;
    }
}
