using CsCheck;

namespace Venum.Tests.Support;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own seed fixes only the first iteration.</summary>
    public static IEnumerable<T> Values<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 20261220);
        return Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _)).ToList();
    }

    public static void Holds<T>(this Gen<T> generator, Action<T> property, int count = 200)
    {
        foreach (var value in generator.Values(count))
        {
            property(value);
        }
    }
}
