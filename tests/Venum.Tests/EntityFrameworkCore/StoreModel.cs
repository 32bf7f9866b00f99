using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

public sealed class Sale
{
    public int Id { get; set; }

    public Light Light { get; set; }

    public PhoneType? Phone { get; set; }

    public PhoneType? ByCode { get; set; }

    public Delivery? Delivery { get; set; }

    public VenumSet<PhoneType> Seen { get; set; }

    public VenumSet<Delivery> Steps { get; set; }

    public VenumMap<Light, List<int>> Counts { get; set; } = [];

    public List<PhoneType> History { get; set; } = [];

    public Shape? Shape { get; set; }

    public Animal Animal { get; set; }

    public Variant<int, string> Token { get; set; }

    public Cell? Cell { get; set; }

    public Optional<int> Rating { get; set; }

    public Optional<PhoneType> Spare { get; set; }

    public Owned Owned { get; set; }

    public Complex Complex { get; set; }

    public Document Document { get; set; }
}

public sealed record Owned(Light Light);

public sealed record Complex(Light Light, Optional<string> Note);

public sealed record Document(Light Light, Shape Shape, VenumSet<Light> Lights);

public sealed record Signal(Light Id, string Meaning);

public sealed class StoreContext(DbContextOptions<StoreContext> options) : DbContext(options)
{
    public DbSet<Sale> Sales => Set<Sale>();

    public DbSet<Signal> Signals => Set<Signal>();

    /// <summary>Rows in which every column takes every kind of value.</summary>
    public static List<Sale> Rows() => [.. Enumerable.Range(1, 24).Select(n => new Sale
    {
        Id = n,
        Light = Light.Values[n % 3],
        Phone = PhoneType.Values.ElementAtOrDefault(n % 4),
        ByCode = PhoneType.Values.ElementAtOrDefault(n / 2 % 4),
        Delivery = Delivery.Values.ElementAtOrDefault(n / 3 % 4),
        Seen = PhoneType.Values.Where(phone => (n >> phone.Ordinal & 1) == 1).ToVenumSet(),
        Steps = Delivery.Values.Where(step => (n >> (step.Ordinal + 1) & 1) == 1).ToVenumSet(),
        Counts = new() { [Light.Red.Instance] = [n] },
        History = [.. PhoneType.Values.Take(n % 4)],
        Shape = new Shape[] { new Shape.Circle(n), new Shape.Rectangle(n, 1), Shape.Empty.Instance, null, null }[n % 5],
        Animal = (n / 2 % 3) switch
        {
            0 => new Animal.Fish("Cat"),
            1 => new Animal.Pet.Cat("o'\"Fish", n, Light.Red.Instance),
            _ => new Animal.Pet.Dog("d", n),
        },
        Token = n % 2 == 0 ? n : "odd",
        Cell = n % 2 == 0 ? 2.5 : (Cell?)null,
        Rating = n % 3 == 0 ? Optional<int>.None : n % 2,
        Spare = PhoneType.Values.ElementAtOrDefault(n / 5 % 4),
        Owned = new Owned(Light.Values[n / 2 % 3]),
        Complex = new Complex(Light.Values[n / 4 % 3], n % 2 == 0 ? "note" : null),
        Document = new Document(
            Light.Values[n % 3],
            n % 2 == 0 ? new Shape.Circle(n) : Shape.Empty.Instance,
            Light.Values.Take(n % 4).ToVenumSet()),
    })];

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var sale = modelBuilder.Entity<Sale>();
        sale.Property(row => row.Id).ValueGeneratedNever();
        sale.Property(row => row.ByCode).StoreByKey(phone => phone.Code);
        sale.OwnsOne(row => row.Owned);
        sale.ComplexProperty(row => row.Complex);
        sale.ComplexProperty(row => row.Document).ToJson();
        sale.Property(row => row.Light).HasConversion<string>();
    }
}
