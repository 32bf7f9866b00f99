using OneOf;
using Venum.Unions;
using Token = Venum.Unions.Variant<int, char>;

namespace Venum.Tests.Unions;

/// <summary>How a variant becomes invalid, and what it does then.</summary>
public class InvalidVariantTests
{
    [Fact]
    public void A_variant_that_was_never_set_is_invalid() => (new Token[1])[0].Error.Reason.ShouldBe(InvalidReason.Uninitialized);

    [Fact]
    public void Move_takes_the_value_and_leaves_an_invalid_variant()
    {
        Token moved = 5;
        moved.Move().ShouldBe((Token)5);
        moved.Error.Reason.ShouldBe(InvalidReason.MovedFrom);
    }

    [Fact]
    public void A_copy_that_throws_is_invalid_and_leaves_the_original()
    {
        var original = new Variant<int, Unclonable>(new Unclonable());
        original.Copy().Error.ShouldSatisfyAllConditions(
            error => error.Reason.ShouldBe(InvalidReason.CopyThrew),
            error => error.InnerException.ShouldBeOfType<NotSupportedException>());
        original.IsValid.ShouldBeTrue();
    }

    [Fact]
    public void A_construction_that_throws_keeps_its_cause_through_a_conversion()
    {
        var cause = new FormatException("bad digit");
        var error = Variant<char, string, int>.From(Token.Try(() => throw cause)).Error;
        (error.Reason, error.InnerException).ShouldBe((InvalidReason.ConstructionThrew, cause));
        error.Message.ShouldContain("bad digit");
    }

    [Fact]
    public void Try_does_not_catch_cancellation() =>
        Should.Throw<OperationCanceledException>(() => Token.Try(() => throw new OperationCanceledException()));

    [Fact]
    public void Every_way_to_the_value_of_an_invalid_variant_throws()
    {
        Token v = default;
        Action[] ways =
        [
            () => _ = v.Value,
            () => _ = v.AsT0,
            () => v.Get<char>(),
            () => v.TryGetValue(out int _),
            () => v.TryPickT1(out _, out _),
            () => v.MapT0(i => i),
            () => v.Match(i => 0, c => 0),
            () => v.Switch(i => { }, c => { }),
            () => v.Match(0, (_, _) => 0, (_, _) => 0),
            () => v.Apply(_ => 0),
            () => v.Apply(new TypeName()),
            () => v.SwitchAsync(_ => Task.CompletedTask, _ => Task.CompletedTask),
            () => _ = (OneOf<int, char>)v,
            () => _ = ((IOneOf)v).Value,
            () => v.Move(),
        ];
        ways.Select(way => Record.Exception(way)).ShouldAllBe(error => error is InvalidVariantException);
    }

    [Fact]
    public void An_invalid_variant_can_still_be_asked_compared_and_printed()
    {
        Token v = default;
        (v.Index, v.IsT0, v.Is<int>()).ShouldBe((-1, false, false));
        (!v, v ? 1 : 0, v == default).ShouldBe((true, 0, true));
        v.ToString().ShouldBe("Invalid (Uninitialized)");
    }

    [Fact]
    public void Match_can_take_a_handler_for_an_invalid_variant()
    {
        Token v = default;
        v.Match(i => "", c => "", invalid: error => error.Message).ShouldStartWith("This Variant<Int32, Char> is invalid (Uninitialized)");
    }

    private sealed class Unclonable : ICloneable
    {
        public object Clone() => throw new NotSupportedException();
    }

    private sealed class TypeName : IVariantVisitor<string>
    {
        public string Visit<T>(T value) => typeof(T).Name;
    }
}
