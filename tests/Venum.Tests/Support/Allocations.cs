namespace Venum.Tests.Support;

internal static class Allocations
{
    /// <summary>
    /// The bytes that an action allocates once it has warmed up.
    /// The least of several runs leaves out the runtime's own work.
    /// </summary>
    public static long Of(Action action)
    {
        action();
        return Enumerable.Range(0, 5).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            action();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });
    }
}
