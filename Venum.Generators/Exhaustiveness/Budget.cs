namespace Venum.Generators.Exhaustiveness;

/// <summary>Limits the work on one switch. Completeness is NP-hard to decide, and a build must not hang on it.</summary>
/// <remarks>It counts steps rather than time, so that every machine gives the same verdict.</remarks>
internal sealed class Budget(CancellationToken cancellation)
{
    public const int PatternCost = 20;
    public const int BranchCost = 20;
    private const int Steps = 25_000_000;

    private int _spent;

    public void Spend(int steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_spent += steps) > Steps)
        {
            throw new UndecidedException();
        }
    }
}
