namespace Venum.Json.Shared;

/// <summary>Remembers the unknown cases that are read again while one is written.</summary>
/// <remarks>
/// To see whether the shared properties of an unknown case have changed, a writer reads its JSON again. That also reads the unknown
/// cases inside, which are written next. Without this table each level would read all levels below it once more.
/// </remarks>
internal static class Rereads
{
    [ThreadStatic]
    private static Dictionary<(object Reader, string Json), object>? t_values;

    /// <summary>Whether the value that is being written was just read again, so that nothing in it has changed.</summary>
    [field: ThreadStatic]
    public static bool IsWritingOne { get; private set; }

    /// <summary>Keeps the table until the outermost write ends.</summary>
    public static void During(Action write)
    {
        var outer = t_values;
        t_values ??= [];
        try
        {
            write();
        }
        finally
        {
            t_values = outer;
        }
    }

    /// <summary>The value for some JSON. Outside a write, it is always read anew.</summary>
    /// <param name="reader">Whatever decides how the JSON is read.</param>
    /// <param name="json">Gives its text.</param>
    /// <param name="read">Reads it.</param>
    public static object Of(object reader, Func<string> json, Func<object> read)
    {
        if (t_values is not { } values)
        {
            return read();
        }

        var key = (reader, json());
        return values.TryGetValue(key, out var known) ? known : values[key] = read();
    }

    /// <summary>Writes a value that was just read again. Looking for changes inside it would double the work at each level.</summary>
    public static T WriteOne<T>(Func<T> write)
    {
        IsWritingOne = true;
        try
        {
            return write();
        }
        finally
        {
            IsWritingOne = false;
        }
    }
}
