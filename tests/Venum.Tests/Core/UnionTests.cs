namespace Venum.Tests.Core;

public class UnionTests
{
    private static readonly Shape Circle = new Shape.Circle(2);

    [Fact]
    public void A_case_has_a_tag() => (Circle.Tag, Circle.IsCircle, Circle.IsEmpty).ShouldBe((Shape.Tags.Circle, true, false));

    [Fact]
    public void Cases_are_records()
    {
        (new Shape.Circle(1) with { Radius = 2 }).ShouldBe(Circle);
        Shape.Empty.Instance.ShouldBe(new Shape.Empty());
    }

    [Fact]
    public void Generated_members_are_not_printed()
    {
        Circle.ToString().ShouldBe("Circle { Radius = 2 }");
        new Animal.Pet.Dog("Rex", 3).ToString().ShouldBe("Dog { Name = Rex, Age = 3 }");
    }

    [Fact]
    public void Unions_may_be_generic_and_recursive()
    {
        static int Sum(Chain<int> chain) => chain switch { Chain<int>.Link(var head, var tail) => head + Sum(tail), Chain<int>.End => 0 };
        Sum(new Chain<int>.Link(1, new Chain<int>.Link(2, Chain<int>.End.Instance))).ShouldBe(3);
    }

    [Fact]
    public void A_case_may_be_a_union()
    {
        Animal dog = new Animal.Pet.Dog("Rex", 3);
        (dog.Tag, ((Animal.Pet)dog).Tag, dog.IsPet).ShouldBe((Animal.Tags.Pet, Animal.Pet.Tags.Dog, true));
        dog.Match(fish: _ => 0, pet: pet => pet.Match(cat: _ => 1, dog: found => found.Age)).ShouldBe(3);
    }

    [Fact]
    public void Switch_calls_exactly_one_handler()
    {
        var calls = new List<string>();
        Circle.Switch(circle: _ => calls.Add("circle"), rectangle: _ => calls.Add("rectangle"), empty: _ => calls.Add("empty"));
        Shape.Empty.Instance.Switch(
            calls,
            static (log, _) => log.Add("circle"),
            static (log, _) => log.Add("rectangle"),
            static (log, _) => log.Add("empty"));
        calls.ShouldBe(["circle", "empty"]);
    }

    [Fact]
    public void State_forms_allocate_nothing()
    {
        var result = 0.0;
        static double Scaled() => Circle.Match(10, static (scale, circle) => scale * circle.Radius, static (_, _) => 0, static (_, _) => 0);
        Allocations.Of(() => result = Scaled()).ShouldBe(0);
        result.ShouldBe(20);
    }

    [Fact]
    public async Task MatchAsync_works_on_a_value()
    {
        var radius = Circle.MatchAsync(circle => Task.FromResult(circle.Radius), _ => Task.FromResult(0.0), _ => Task.FromResult(0.0));
        (await radius).ShouldBe(2);
    }

    [Fact]
    public async Task MatchAsync_works_on_a_task() =>
        (await Task.FromResult(Circle).MatchAsync(circle: _ => 1, rectangle: _ => 2, empty: _ => 3)).ShouldBe(1);

    [Fact]
    public async Task MatchAsync_works_on_a_ValueTask()
    {
        var end = ValueTask.FromResult(Chain<int>.End.Instance);
        (await end.MatchAsync(async link => await Task.FromResult(link.Head), _ => Task.FromResult(-1))).ShouldBe(-1);
    }

    [Fact]
    public async Task SwitchAsync_waits_for_its_handler()
    {
        var isDone = false;
        await Task.FromResult(Circle).SwitchAsync(
            async _ =>
            {
                await Task.Delay(20);
                isDone = true;
            },
            _ => Task.CompletedTask,
            _ => Task.CompletedTask);
        isDone.ShouldBeTrue();
    }
}
