using CsCheck;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Json;

/// <summary>One of each stored format.</summary>
public sealed record Everything(
    Delivery Venum,
    VenumSet<Light> Set,
    VenumMap<Answer, Shape> Map,
    Dictionary<Light, int> ByKey,
    Chain<Animal> Union,
    Variant<int, string, Shape> Variant,
    Mixed Named,
    Optional<Light> Some,
    Optional<int> None,
    Result<Cell, string>[] Results)
{
    private static readonly Gen<string> Texts = Gen.String[Gen.Char["aZ\"\\\n<é$"], 0, 6];
    private static readonly Gen<Light> Lights = Gen.OneOfConst([.. Light.Values]);

    private static readonly Gen<Shape> Shapes = Gen.OneOf(
        Gen.Double[-1e9, 1e9].Select(Shape (radius) => new Shape.Circle(radius)),
        Gen.Int.Select(Shape (width) => new Shape.Rectangle(width, 1)),
        Gen.Const(Shape.Empty.Instance));

    private static readonly Gen<Animal> Animals = Gen.OneOf(
        Texts.Select(Animal (name) => new Animal.Fish(name)),
        Gen.Select(Texts, Gen.Int, Lights, Animal (name, age, mood) => new Animal.Pet.Cat(name, age, mood)));

    public static Gen<Everything> Any { get; } = Gen.Select(Gen.Int[0, 99], Lights.Array[0, 4], Shapes, Animals.Array[0, 4], Texts, Of);

    public static Everything Golden => new(
        Delivery.InTransit.Instance,
        [Light.Green.Instance, Light.Red.Instance],
        new() { [null] = Shape.Empty.Instance, [Answer.Yes.Instance] = new Shape.Circle(2) },
        new() { [Light.Amber.Instance] = 1 },
        new Chain<Animal>.Link(new Animal.Pet.Cat("Tom", 3, Light.Red.Instance), Chain<Animal>.End.Instance),
        5,
        "text",
        Light.Green.Instance,
        Optional<int>.None,
        [Result.Ok<Cell>(2.5), Result.Error("no")]);

    public void ShouldEqual(Everything other)
    {
        (this with { Map = other.Map, ByKey = other.ByKey, Results = other.Results }).ShouldBe(other);
        Map.ToList().ShouldBe([.. other.Map]);
        ByKey.ShouldBe(other.ByKey, ignoreOrder: true);
        Results.ShouldBe(other.Results);
    }

    private static Everything Of(int n, Light[] lights, Shape shape, Animal[] animals, string text) => new(
        Delivery.Values[n % 3],
        lights.ToVenumSet(),
        n % 2 == 0 ? [] : VenumMap<Answer, Shape>.Filled(shape),
        lights.Distinct().ToDictionary(light => light, _ => n),
        animals.Aggregate(Chain<Animal>.End.Instance, (tail, head) => new Chain<Animal>.Link(head, tail)),
        (n % 4) switch { 0 => n, 1 => text, 2 => shape, _ => Variant<int, string, Shape>.FromT1(null) },
        (n % 5) switch { 0 => n, 1 => text, 2 => shape, _ => KeyValuePair.Create(text, n) },
        lights.FirstOrDefault(),
        n % 7 == 0 ? n : Optional<int>.None,
        [Result.Ok<Cell>((long)n), Result.Error(text)]);
}
