using Venum.Benchmarks.FSharp;

namespace Venum.Benchmarks;

[DiscriminatedUnion]
public partial record Step
{
    partial record A(int X);
    partial record B(int X);
    partial record C(int X);
    partial record D(int X);
    partial record E(int X);
    partial record F(int X);
    partial record G(int X);
    partial record H(int X);
}

/// <summary>Matches on a union of eight cases.</summary>
public class UnionBenchmarks
{
    private readonly Peer.Step[] _peers = Inputs.Of(8, kind => Peer.create(kind, kind));

    private readonly Step[] _steps = Inputs.Of<Step>(8, kind => kind switch
    {
        0 => new Step.A(kind),
        1 => new Step.B(kind),
        2 => new Step.C(kind),
        3 => new Step.D(kind),
        4 => new Step.E(kind),
        5 => new Step.F(kind),
        6 => new Step.G(kind),
        _ => new Step.H(kind),
    });

    [Work("Union match", Baseline = true)]
    public int Switch()
    {
        var total = 0;
        foreach (var step in _steps)
        {
            total += step switch
            {
                Step.A(var x) => x + 1,
                Step.B(var x) => x * 3,
                Step.C(var x) => x - 7,
                Step.D(var x) => x ^ 5,
                Step.E(var x) => x << 1,
                Step.F(var x) => x >> 1,
                Step.G(var x) => x & 9,
                Step.H(var x) => x | 2,
            };
        }

        return total;
    }

    [Work("Union match")]
    public int Match()
    {
        var total = 0;
        foreach (var step in _steps)
        {
            total += step.Match(
                static a => a.X + 1,
                static b => b.X * 3,
                static c => c.X - 7,
                static d => d.X ^ 5,
                static e => e.X << 1,
                static f => f.X >> 1,
                static g => g.X & 9,
                static h => h.X | 2);
        }

        return total;
    }

    [Work("Union match")]
    public int FSharp() => Peer.sum(_peers);
}
