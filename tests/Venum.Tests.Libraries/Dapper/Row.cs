using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.Dapper;

[Venum]
public partial record Floor([VenumKey] int Number)
{
    partial record Ground() : Floor(10);
    partial record Roof() : Floor(20);
}

[Venum]
public partial record Grade
{
    partial record Good;
}

/// <summary>A column of each kind.</summary>
public sealed record Row
{
    public int Id { get; set; }

    public Delivery Venum { get; set; }

    public Light? Nullable { get; set; }

    [Column(TypeName = "char(12)")]
    public Delivery? Padded { get; set; }

    public Floor ByKey { get; set; }

    public VenumSet<Light> Set { get; set; }

    public ImmutableVenumMap<Answer, int> Map { get; set; }

    public Shape Union { get; set; }

    public Variant<int, (string, int)> Variant { get; set; }

    public Result<int, string> Result { get; set; }

    public Cell? Named { get; set; }

    public Optional<int> Number { get; set; }

    public Optional<Light> Light { get; set; }

    public Optional<Shape> Shape { get; set; }

    public Optional<decimal> Price { get; set; }

    public Optional<Guid> Key { get; set; }

    public Optional<bool> Flag { get; set; }

    public Optional<DayOfWeek> Day { get; set; }

    public Optional<DateOnly> Date { get; set; }

    public Optional<TimeOnly> Time { get; set; }

    public Optional<TimeSpan> Span { get; set; }

    public Optional<DateTime> Instant { get; set; }

    public Optional<DateTimeOffset> Offset { get; set; }

    public List<Light> Lights { get; set; }

    public Shape[] Shapes { get; set; }

    public static Row Full(int id) => Sparse(id) with
    {
        Venum = Delivery.Done.Instance,
        Nullable = Support.Light.Amber.Instance,
        ByKey = Floor.Roof.Instance,
        Set = [Support.Light.Red.Instance],
        Map = VenumMap<Answer, int>.Filled(2).ToImmutable(),
        Variant = ("it's", 1),
        Result = 1,
        Named = 2.5,
        Number = 7,
        Light = Support.Light.Green.Instance,
        Shape = Support.Shape.Circle(2),
        Price = 1.2345678901234567890123456789m,
        Key = Guid.Parse("6f9619ff-8b86-d011-b42d-00c04fc964ff"),
        Flag = true,
        Day = DayOfWeek.Friday,
        Date = new DateOnly(2020, 1, 2),
        Time = new TimeOnly(3, 4, 5, 6),
        Span = TimeSpan.FromHours(30),
        Instant = new DateTime(2020, 1, 2, 3, 4, 5, DateTimeKind.Utc),
        Offset = new DateTimeOffset(2020, 1, 2, 3, 4, 5, TimeSpan.Zero),
        Lights = [Support.Light.Green.Instance, Support.Light.Red.Instance],
        Shapes = [Support.Shape.Circle(1), Support.Shape.Empty()],
    };

    public static Row Sparse(int id) => new()
    {
        Id = id,
        Venum = Delivery.InTransit.Instance,
        ByKey = Floor.Ground.Instance,
        Map = ImmutableVenumMap<Answer, int>.Empty,
        Union = Support.Shape.Empty(),
        Variant = 5,
        Result = "no",
        Lights = [],
        Shapes = [],
    };

    public void ShouldEqual(Row other)
    {
        (this with { Lights = other.Lights, Shapes = other.Shapes }).ShouldBe(other);
        Lights.ShouldBe(other.Lights);
        Shapes.ShouldBe(other.Shapes);
    }
}

public sealed class Table(DbContextOptions<Table> options) : DbContext(options)
{
    public DbSet<Row> Rows => Set<Row>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Row>().Property(row => row.ByKey).StoreByKey(floor => floor.Number);
}
