using System.Reflection;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Venum.Benchmarks;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        var job = Job.Default
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(8)
            .WithIterationCount(8)
            .WithEvaluateOverhead(false)
            .WithUnrollFactor(1);
        var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
            .WithCategoryDiscoverer(new WorkDiscoverer())
            .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory)
            .AddColumn(CategoriesColumn.Default)
            .WithBuildTimeout(TimeSpan.FromMinutes(10)).WithOptions(ConfigOptions.JoinSummary);
        var filter = arguments.Length > 0 ? arguments : ["--filter", "*"];
        var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(filter, config);
        return summaries.SelectMany(summary => summary.Reports).All(report => report.Success) ? 0 : 1;
    }

    private sealed class WorkDiscoverer : ICategoryDiscoverer
    {
        public string[] GetCategories(MethodInfo method) =>
            [method.GetCustomAttribute<WorkAttribute>()!.Work + SizeOf(method.DeclaringType!.Namespace!)];

        private static string SizeOf(string space) => space.Split(".Size") is [_, var size] ? $" of {size}" : "";
    }
}
