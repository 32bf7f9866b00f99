using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Venum.Json;

/// <summary>What the converters that are reading on this thread know of each other. A converter never yields its thread.</summary>
internal sealed class ReadScope
{
    [ThreadStatic]
    private static ReadScope? t_current;

    public static ReadScope Current => t_current ??= new ReadScope();

    public static bool IsOutside => !Current.IsActive;

    /// <summary>Whether an enclosing converter will say where an error happened.</summary>
    public bool IsActive { get; set; }

    /// <summary>The case whose tag was seen last at this level of nesting.</summary>
    public object? LastTagged { get; set; }

    /// <summary>The name that the tag is likely to hold, which saves allocating it.</summary>
    public string? ExpectedTag { get; set; }

    public bool TakesHints { get; set; }

    public TagHints? Hints { get; set; }

    /// <summary>The outermost object or array whose reading failed, and where its first token ends.</summary>
    public (JsonTypeInfo Contract, long Position)? Failed { get; set; }

    /// <summary>Reads an object or array. Unlike JsonSerializer, this makes no extra pass over it, and keeps the reader's depth and position.</summary>
    public static T ReadInPlace<T>(ref Utf8JsonReader reader, JsonConverter<T> converter, JsonTypeInfo contract)
    {
        var position = reader.BytesConsumed;
        try
        {
            return converter.Read(ref reader, contract.Type, contract.Options)!;
        }
        catch when (NoteFailure(contract, position))
        {
            throw;
        }
    }

    /// <summary>Records that a case has a tag, and returns false if it had one already.</summary>
    public static bool NoteTag(object value)
    {
        var scope = Current;
        var isFirst = !ReferenceEquals(scope.LastTagged, value);
        scope.LastTagged = scope.IsActive ? value : null;
        return isFirst;
    }

    // A filter that only takes a note, and so lets the exception pass.
    private static bool NoteFailure(JsonTypeInfo contract, long position)
    {
        Current.Failed = (contract, position);
        return false;
    }
}
