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

    /// <summary>Records that a case has a tag, and returns false if it had one already.</summary>
    public static bool NoteTag(object value)
    {
        var scope = Current;
        var isFirst = !ReferenceEquals(scope.LastTagged, value);
        scope.LastTagged = scope.IsActive ? value : null;
        return isFirst;
    }
}
