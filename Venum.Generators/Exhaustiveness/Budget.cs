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

/// <summary>The check gives up: the budget is spent, or the switch has something that it does not recognise.</summary>
#pragma warning disable CA1064 // It never leaves the module.
internal sealed class UndecidedException : Exception;
#pragma warning restore CA1064
