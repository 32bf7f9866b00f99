using System.Text.Json;
using Venum.Collections;
using Venum.Tests.Json.Formats;
using Venum.Unions;

namespace Venum.Tests.Adapters;

[DiscriminatedUnion]
public partial record Event
{
    public int Id { get; init; }

    partial record Opened(string By, int Times = 3);

    partial record Sized(int Width)
    {
        public int Width { get; } = Width >= 0 ? Width : throw new ArgumentOutOfRangeException(nameof(Width), "No width is negative.");
    }

    [VenumFallback]
    partial record Unknown;
}

[DiscriminatedUnion]
public partial record Expr
{
    partial record One;
    partial record Negate(Optional<Expr> Inner);
}

/// <summary>The values and inputs on which all adapters must agree.</summary>
internal static class Suite
{
    public static readonly Dictionary<string, (object Value, Type Type)> Values = new()
    {
        ["venum"] = Of(Light.Amber.Instance),
        ["renamed constant"] = Of(Delivery.Done.Instance),
        ["fallback constant"] = Of(Delivery.Unknown.Instance),
        ["constant as its own type"] = Of((Light.Red)Light.Red.Instance),
        ["venum with a number"] = Of(Reply.Gone.Instance),
        ["venum with a symbol"] = Of(Unit.MegaMetre.Instance),
        ["set"] = Of(Light.Red.Instance | Light.Green.Instance),
        ["empty set"] = Of(VenumSet<Light>.Empty),
        ["set with numbers"] = Of(VenumSet<Reply>.All),
        ["map with the null key"] = Of(VenumMap<Answer, Shape>.Filled(Shape.Circle(2))),
        ["immutable map"] = Of(VenumMap<Reply, Optional<int>>.Filled(7).ToImmutable()),
        ["union"] = Of(Shape.Rectangle(1.5, 2)),
        ["case without data"] = Of(Shape.Empty()),
        ["case as its own type"] = Of(new Shape.Circle(0.1)),
        ["nested union"] = Of(Animal.Cat("Tom", 3, Light.Red.Instance)),
        ["inner union"] = Of<Animal.Pet>(new Animal.Pet.Dog("Rex", 2)),
        ["generic union"] = Of(Chain<string>.Link("2020-01-02T03:04:05+06:00", Chain<string>.End())),
        ["shared property"] = Of(Event.Opened("me") with { Id = 4 }),
        ["by position"] = Of(Beside.Box(3, 4)),
        ["external tag"] = Of(Keyed.Label("a", Keyed.Empty())),
        ["no tag"] = Of(Bare.Pair(Bare.Text("a"), Bare.Ring(1, 2))),
        ["numeric tag"] = Of(Numbered.Stop()),
        ["unknown case"] = Of(JsonSerializer.Deserialize<Numbered>("""{"Id":3,"op":9,"x":[1.50,1e400]}""")),
        ["variant with a number"] = Of<Variant<int, string>>(5),
        ["variant with digits"] = Of<Variant<int, string>>("5"),
        ["variant with null"] = Of(Variant<int, string>.FromT1(null)),
        ["variant of one type twice"] = Of(Variant<int, int>.FromT1(5)),
        ["named variant"] = Of<Cell>(Guid.Parse("6f9619ff-8b86-d011-b42d-00c04fc964ff")),
        ["externally tagged variant"] = Of<KeyedCell>(5L),
        ["open enum"] = Of<OpenChoice>("Blue"),
        ["some"] = Of(Optional.Some(7)),
        ["none"] = Of(Optional<int>.None),
        ["some decimal"] = Of(Optional.Some(1.2345678901234567890123456789m)),
        ["some text like a date"] = Of(Optional.Some("2020-01-02T03:04:05.000+06:00")),
        ["some venum"] = Of(Optional.Some(Light.Green.Instance)),
        ["some union"] = Of(Optional.Some(Shape.Circle(2))),
        ["ok"] = Of(Result<int, string>.Ok(1)),
        ["error"] = Of(Result<string, string>.Error("no")),
    };

    public static readonly Dictionary<string, (Input Input, object Expected, Type Type)> OtherSpellings = new()
    {
        ["alias"] = Read("\"transit\"", Delivery.InTransit.Instance),
        ["unknown name"] = Read("\"lost\"", Delivery.Unknown.Instance),
        ["alias and unknown name in a set"] = Read("""["transit","lost"]""", Delivery.InTransit.Instance | Delivery.Unknown.Instance),
        ["alias of a case"] =
            Read(new("""{"Width":1,"Height":2,"$type":"Box"}""", """["Box",{"Width":1,"Height":2}]"""), Shape.Rectangle(1, 2)),
        ["unknown property"] =
            Read(new("""{"$type":"Circle","Radius":2,"X":[{}]}""", """["Circle",{"Radius":2,"X":[{}]}]"""), Shape.Circle(2)),
        ["parameter with a default"] = Read(new("""{"$type":"Opened","By":"me"}""", """["Opened",{"By":"me"}]"""), Event.Opened("me", 3)),
        ["unknown case"] = Read(new("""{"$type":"New","Id":4,"X":1}""", """["New",{"Id":4,"X":1}]"""), Event.Unknown() with { Id = 4 }),
    };

    public static readonly Dictionary<string, (Input Input, Type Type, string Says)> BadInputs = new()
    {
        ["unknown name"] = Bad<Light>("\"Blue\"", "'Red', 'Amber', 'Green'"),
        ["ordinal"] = Bad<Light>("1", "'Red', 'Amber', 'Green'"),
        ["empty name"] = Bad<Light>("\"\"", "'Red', 'Amber', 'Green'"),
        ["long name"] = Bad<Light>($"\"{new string('x', 100_000)}\"", "'Red', 'Amber', 'Green'"),
        ["another constant"] = Bad<Light.Red>("\"Green\"", "is accepted here"),
        ["unknown name in a set"] = Bad<VenumSet<Light>>("""["Red","Blue"]""", "'Red', 'Amber', 'Green'"),
        ["null in a set"] = Bad<VenumSet<Light>>("[null]", "'Red', 'Amber', 'Green'"),
        ["mask for a set"] = Bad<VenumSet<Light>>("5", "'Red', 'Amber', 'Green'"),
        ["unknown key"] = Bad<VenumMap<Light, int>>("""{"Blue":1}""", "'Red', 'Amber', 'Green'"),
        ["two keys for one constant"] = Bad<VenumMap<Delivery, int>>("""{"in_transit":1,"transit":2}""", "Two keys"),
        ["unknown case"] = Bad<Shape>(new("""{"$type":"Star"}""", """["Star",{}]"""), "'Circle', 'Rectangle', 'Empty'"),
        ["name of a type"] =
            Bad<Shape>(new("""{"$type":"System.Version"}""", """["System.Version",{}]"""), "'Circle', 'Rectangle', 'Empty'"),
        ["no tag"] = Bad<Shape>("""{"Radius":2}""", "'Circle', 'Rectangle', 'Empty'"),
        ["ordinal of a case"] = Bad<Shape>(new("""{"$type":0}""", "[0,{}]"), "'Circle', 'Rectangle', 'Empty'"),
        ["another case"] = Bad<Shape.Circle>(new("""{"$type":"Empty"}""", """["Empty",{}]"""), "Circle"),
        ["case of the outer union"] = Bad<Animal.Pet>(new("""{"kind":"Fish","Name":"a"}""", """["Fish",{"Name":"a"}]"""), "'Cat', 'Dog'"),
        ["refused by the constructor"] = Bad<Event>(new("""{"$type":"Sized","Width":-1}""", """["Sized",{"Width":-1}]"""), "No width"),
        ["unknown half"] = Bad<Result<int, string>>(new("""{"$type":"Maybe","value":1}""", """["Maybe",1]"""), "'Ok', 'Error'"),
        ["bare value for a result"] = Bad<Result<int, string>>("5", "'Ok', 'Error'"),
        ["null for a variant"] = Bad<Cell>("null", "'Whole', 'Real', 'Id'"),
        ["bad name in an optional"] = Bad<Optional<Light>>("\"Blue\"", "'Red', 'Amber', 'Green'"),
    };

    public static TheoryData<string, string> Rows<T>(Dictionary<string, T> suite)
    {
        TheoryData<string, string> rows = [];
        foreach (var adapter in Adapter.All)
        {
            suite.Keys.ToList().ForEach(name => rows.Add(adapter.ToString(), name));
        }

        return rows;
    }

    private static (object, Type) Of<T>(T value) => (value, typeof(T));

    private static (Input, object, Type) Read<T>(Input input, T expected) => (input, expected, typeof(T));

    private static (Input, Type, string) Bad<T>(Input input, string says) => (input, typeof(T), says);
}
