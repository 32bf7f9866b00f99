using OneOf;
using Venum.Unions;

namespace Venum.Benchmarks;

[Variant<int, long, string, double>]
public readonly partial struct NamedVariant;

public class VariantBenchmarks
{
    private readonly OneOf<int, long, string, double>[] _oneOfs = Inputs.Of(4, Create);
    private readonly Variant<int, long, string, double>[] _variants =
        Inputs.Of<Variant<int, long, string, double>>(4, kind => Create(kind));
    private readonly NamedVariant[] _named = Inputs.Of<NamedVariant>(4, kind => Create(kind));
    private readonly OneOf<int, double, string>[] _smallOneOfs = Inputs.Of(3, CreateSmall);
    private readonly Variant<int, double, string>[] _small = Inputs.Of<Variant<int, double, string>>(3, kind => CreateSmall(kind));

    [Work("Variant match of three", Baseline = true)]
    public int SmallVariantMatch()
    {
        var total = 0;
        foreach (var x in _small)
        {
            total += x.Match(static a => a, static b => (int)b, static c => c.Length);
        }

        return total;
    }

    [Work("Variant match of three")]
    public int SmallOneOfMatch()
    {
        var total = 0;
        foreach (var x in _smallOneOfs)
        {
            total += x.Match(static a => a, static b => (int)b, static c => c.Length);
        }

        return total;
    }

    [Work("Variant match", Baseline = true)]
    public int VariantMatch()
    {
        var total = 0;
        foreach (var x in _variants)
        {
            total += x.Match(static a => a + 1, static b => (int)b, static c => c.Length, static d => (int)d);
        }

        return total;
    }

    [Work("Variant equality", Baseline = true)]
    public int VariantEquality()
    {
        var total = 0;
        for (var i = 1; i < Inputs.Count; i++)
        {
            total += _variants[i].Equals(_variants[i - 1]) ? 1 : 0;
        }

        return total;
    }

    [Work("Variant match")]
    public int OneOfMatch()
    {
        var total = 0;
        foreach (var x in _oneOfs)
        {
            total += x.Match(static a => a + 1, static b => (int)b, static c => c.Length, static d => (int)d);
        }

        return total;
    }

    [Work("Variant equality")]
    public int OneOfEquality()
    {
        var total = 0;
        for (var i = 1; i < Inputs.Count; i++)
        {
            total += _oneOfs[i].Equals(_oneOfs[i - 1]) ? 1 : 0;
        }

        return total;
    }

    [Work("Variant match")]
    public int NamedMatch()
    {
        var total = 0;
        foreach (var x in _named)
        {
            total += x.Match(static a => a + 1, static b => (int)b, static c => c.Length, static d => (int)d);
        }

        return total;
    }

    [Work("Variant equality")]
    public int NamedEquality()
    {
        var total = 0;
        for (var i = 1; i < Inputs.Count; i++)
        {
            total += _named[i].Equals(_named[i - 1]) ? 1 : 0;
        }

        return total;
    }

    private static OneOf<int, long, string, double> Create(int kind) => kind switch
    {
        0 => (OneOf<int, long, string, double>)1,
        1 => 2L,
        2 => "three",
        _ => 4.0,
    };

    private static OneOf<int, double, string> CreateSmall(int kind) => kind switch
    {
        0 => (OneOf<int, double, string>)1,
        1 => 2.0,
        _ => "three",
    };
}
