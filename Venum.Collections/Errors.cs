namespace Venum.Collections;

/// <summary>The errors that the collections share with those of .NET.</summary>
internal static class Errors
{
    public static InvalidOperationException NotEnumerating() => new("Enumeration has not started or has finished. Call MoveNext first.");

    public static void CheckUnchanged(int additionsAtStart, int additionsNow)
    {
        if (additionsAtStart != additionsNow)
        {
            throw new InvalidOperationException("The collection was added to during enumeration. Enumerate a copy instead.");
        }
    }

    public static void CheckRoom<T>(T[] array, int arrayIndex, int count)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        if (array.Length - arrayIndex < count)
        {
            throw new ArgumentException(
                $"The array has no room for {count} items from index {arrayIndex}. Pass a longer one.", nameof(array));
        }
    }
}
