using BenchmarkDotNet.Attributes;

namespace Venum.Benchmarks;

/// <summary>
/// A benchmark that does one operation for each input. Those with the same work are compared with its baseline, which is Venum.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class WorkAttribute : BenchmarkAttribute
{
    public WorkAttribute(string work) => (Work, OperationsPerInvoke) = (work, Inputs.Count);

    public string Work { get; }
}
