namespace Venum.Json.Cases;

/// <summary>
/// Nothing has changed in a value that was just read.
/// Looking for changes in the unknown cases inside it would double the work at each level.
/// </summary>
internal static class JustRead
{
    [field: ThreadStatic]
    public static bool IsBeingWritten { get; private set; }

    public static TResult Write<TResult>(Func<TResult> write)
    {
        IsBeingWritten = true;
        try
        {
            return write();
        }
        finally
        {
            IsBeingWritten = false;
        }
    }
}
