// Switches on a C# 15 union of a venum, reads it through a JSON context, and queries the venum with EF Core.
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using Venum;

static string Describe(string json) => JsonSerializer.Deserialize(json, Context.Default.Signal) switch
{
    Light.Red => "stop",
    Light.Green => "go",
    int number => $"{number}",
};

using var db = new Lamps();
db.Database.OpenConnection();
db.Database.EnsureCreated();
db.AddRange(new Lamp(1, Light.Red.Instance), new Lamp(2, Light.Green.Instance));
db.SaveChanges();
Console.WriteLine($"{Describe("\"Red\"")} {Describe("5")} {db.Set<Lamp>().Count(lamp => lamp.Light is Light.Green)}");

[Venum]
abstract partial record Light
{
    public partial record Red;
    public partial record Green;
}

[JsonUnion(TypeClassifier = typeof(VenumJsonClassifier))]
union Signal(Light, int);

[JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
[JsonSerializable(typeof(Signal))]
partial class Context : JsonSerializerContext;

record Lamp(int Id, Light Light);

class Lamps : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder builder) => builder.UseSqlite("Data Source=:memory:").UseVenum();

    protected override void OnModelCreating(ModelBuilder builder) => builder.Entity<Lamp>();
}
