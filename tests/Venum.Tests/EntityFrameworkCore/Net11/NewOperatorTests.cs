using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>What EF Core 11 translates for the first time, or in a new way, gives what memory gives.</summary>
public class NewOperatorTests
{
    private static readonly Dictionary<string, Func<IQueryable<Entry>, IEnumerable<object>>> Queries = new()
    {
        ["FullJoin on aliases"] = rows => rows.Where(e => e.Id < 5 && e.Phone != null).FullJoin(
            rows.Where(e => e.Id > 36 && e.ByCode != null), a => a.Phone, b => b.ByCode, (a, b) => new { A = IdOf(a), B = IdOf(b) }),
        ["FullJoin on the fallback"] = rows => rows.Where(e => e.Id < 9).FullJoin(
            rows.Where(e => e.Id > 36), a => a.Level, b => b.Level, (a, b) => new { A = IdOf(a), B = IdOf(b) }),
        ["FullJoin on optionals"] = rows => rows.Where(e => e.Id < 9).FullJoin(
            rows.Where(e => e.Id > 36), a => a.Maybe, b => b.Maybe, (a, b) => new { A = IdOf(a), B = IdOf(b) }),
        ["FullJoin that counts a set in memory"] = rows =>
            rows.FullJoin(rows, a => a.Id, b => b.Id, (a, b) => new { a.Id, b.Levels.Count }),
        ["MaxBy"] = rows => [rows.MaxBy(e => e.Level).Level],
        ["MinBy"] = rows => [rows.MinBy(e => e.Level).Level],
        ["Exists"] = rows => rows.Where(e => e.History.Exists(level => level == Level.Unrated.Instance)).Select(e => (object)e.Id),
        ["NULLIF of an alias"] = rows => rows.Select(e => new { e.Id, Level = e.Level == Level.Secret.Instance ? null : e.Level }),
        ["NULLIF of two columns"] = rows => rows.Select(e => new { e.Id, Phone = e.Phone == e.ByCode ? null : e.Phone }),
        ["NULLIF in a filter"] = rows =>
            rows.Where(e => (e.Light != Light.Red.Instance ? e.Light : null) == Light.Green.Instance).Select(e => (object)e.Id),
        ["Names joined in order"] = rows => rows.GroupBy(e => e.Level)
            .Select(group => string.Join(",", group.OrderBy(e => e.Phone).ThenBy(e => e.Id).Select(e => e.Light.Name))),
        ["A filter after the first of each group"] = rows => rows.GroupBy(e => e.Level)
            .Select(group => group.OrderBy(e => e.Id).First()).Where(e => e.Level > Level.Public.Instance).Select(e => (object)e.Id),
    };

    public static TheoryData<string> Names => [.. Queries.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_query_agrees_with_memory(string name)
    {
        using var database = new Database("SQLite");
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        Texts(Queries[name](db.Entries.AsNoTracking())).ShouldBe(Texts(Queries[name](Ledger.Rows().AsQueryable())), ignoreOrder: true);
    }

    [Fact]
    public void SQL_Server_looks_for_a_constant_in_a_list_of_its_json_type()
    {
        var options = new DbContextOptionsBuilder().UseSqlServer(server => server.UseCompatibilityLevel(170)).UseVenum().Options;
        using var db = new Lamps(options);
        db.Set<Lamp>().Where(lamp => lamp.Lights.Contains(Light.Red.Instance)).ToQueryString().ShouldContain("N'Red'");
    }

    [Fact]
    public void An_unknown_name_inside_a_CSharp_15_union_survives_a_save()
    {
        using var database = new Database("SQLite");
        using var db = new Lamps(database.Options<Lamps>());
        db.Database.EnsureCreated();
        db.Run("""INSERT INTO "Lamp" ("Id", "Lights", "Mark") VALUES (1, '[]', '{"$type":"Graded","Grade":"Future","Note":"a"}')""");
        var lamp = db.Set<Lamp>().Single();

        lamp.Mark = (Mark.Graded)lamp.Mark with { Note = "b" };
        db.SaveChanges();

        db.Cell("Lamp", "Mark", 1).ShouldBe("""{"$type":"Graded","Grade":"Future","Note":"b"}""");
    }

    private static int? IdOf(Entry entry) => entry?.Id;

    private static List<string> Texts(IEnumerable<object> results) => [.. results.Select(result => JsonSerializer.Serialize(result))];

    public sealed class Lamp
    {
        public int Id { get; set; }

        public List<Light> Lights { get; set; }

        public Mark Mark { get; set; }
    }

    private sealed class Lamps(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Lamp>();
    }
}

public union Grade(Level, int);

[DiscriminatedUnion]
public partial record Mark
{
    partial record Graded(Grade Grade, string Note);
}
