namespace Venum.Benchmarks;

internal static class Inputs
{
    /// <summary>Too many for a branch predictor to learn.</summary>
    public const int Count = 65_536;

    /// <summary>Random picks below a limit. The seed is fixed, so Venum and its peers get the same sequence.</summary>
    public static T[] Of<T>(int limit, Func<int, T> create)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => create(random.Next(limit)))];
    }
}
