namespace Venum.Tests.Collections;

/// <summary>Records what a use does to a collection, to compare it with one of .NET's.</summary>
internal static class Outcomes
{
    public static string Of<TCollection>(TCollection collection, Action<TCollection> use)
        where TCollection : System.Collections.IEnumerable =>
        $"{Record.Exception(() => use(collection))?.GetType().Name}: {string.Join(",", collection.Cast<object>())}";

    public static void During<T>(IEnumerable<T> items, Action<T> change)
    {
        foreach (var item in items)
        {
            change(item);
        }
    }
}
