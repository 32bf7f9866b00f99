using Venum.Tests.Json.Formats;
using Venum.Unions;

namespace Venum.Tests.Adapters;

public class SuiteTests
{
    public static TheoryData<string> Adapters => [.. Adapter.All.Select(adapter => adapter.ToString())];

    public static TheoryData<string, string> Values => Suite.Rows(Suite.Values);

    public static TheoryData<string, string> OtherSpellings => Suite.Rows(Suite.OtherSpellings);

    public static TheoryData<string, string> BadInputs => Suite.Rows(Suite.BadInputs);

    [Theory]
    [MemberData(nameof(Values))]
    public void A_value_comes_back(string adapter, string name)
    {
        var (value, type) = Suite.Values[name];
        Adapter.Named(adapter).RoundTrip(value, type).ShouldBe(value);
    }

    [Theory]
    [MemberData(nameof(Adapters))]
    public void Seeded_values_of_every_format_come_back(string adapter)
    {
        foreach (var name in Combination.All.Select(combination => combination.Name))
        {
            foreach (var value in CombinationValues.Values(name))
            {
                Adapter.Named(adapter).RoundTrip(value, CombinationValues.UnionOf(name)).ShouldBe(value, name);
            }
        }
    }

    [Theory]
    [MemberData(nameof(OtherSpellings))]
    public void Another_spelling_is_read(string adapter, string name)
    {
        var (input, expected, type) = Suite.OtherSpellings[name];
        Adapter.Named(adapter).Read(input, type).ShouldBe(expected);
    }

    [Theory]
    [MemberData(nameof(BadInputs))]
    public void Bad_input_gets_the_exception_of_the_library_with_a_short_reason(string adapter, string name)
    {
        var (input, type, says) = Suite.BadInputs[name];

        var error = Should.Throw(() => Adapter.Named(adapter).Read(input, type), Adapter.Named(adapter).Error);

        // MessagePack wraps each error in one that names the root's type.
        var reason = adapter == "MessagePack" ? error.InnerException.Message : error.Message;
        reason.ShouldContain(says, Case.Sensitive);
        reason.Length.ShouldBeLessThan(500);
    }

    [Theory]
    [MemberData(nameof(Adapters))]
    public void An_invalid_variant_is_not_written(string adapter) =>
        Record.Exception(() => Adapter.Named(adapter).RoundTrip(default(Cell), typeof(Cell))).ToString().ShouldContain("is invalid");

    [Theory]
    [MemberData(nameof(Adapters))]
    public void An_optional_in_an_optional_is_refused(string adapter)
    {
        var nested = Optional.Some(Optional<int>.None);
        Record.Exception(() => Adapter.Named(adapter).RoundTrip(nested, nested.GetType())).ToString().ShouldContain("some(none)");
    }

    [Theory]
    [MemberData(nameof(Adapters))]
    public void A_deep_value_does_not_overflow_the_stack(string adapter)
    {
        var deep = Enumerable.Range(0, 100_000).Aggregate(Expr.One(), (inner, _) => Expr.Negate(inner));
        OnSmallStack(() => Adapter.Named(adapter).RoundTrip(deep, typeof(Expr))).ToString().ShouldContain("nested");
    }

    [Theory]
    [InlineData("Newtonsoft.Json")]
    [InlineData("Dapper")]
    public void Deep_JSON_does_not_overflow_the_stack(string adapter)
    {
        var json = string.Concat(Enumerable.Repeat("""{"$type":"Negate","Inner":""", 100_000)) + "null" + new string('}', 100_000);
        OnSmallStack(() => Adapter.Named(adapter).Read(json, typeof(Expr))).ShouldBeOfType(Adapter.Named(adapter).Error);
    }

    internal static Exception OnSmallStack(Action action)
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(action), maxStackSize: 400_000);
        thread.Start();
        thread.Join();
        return error;
    }
}
