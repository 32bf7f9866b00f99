using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Tests.Json.Formats;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Unions in formats that others define are found and kept as those in Venum's own.</summary>
public partial class TaggingTests
{
    private static readonly Expression<Func<Drawing, bool>>[] Filters =
    [
        d => d.Beside is Beside.Empty,
        d => d.Beside is Beside.Other,
        d => !(d.Beside is Beside.Circle),
        d => d.Beside is Beside.Circle && ((Beside.Circle)d.Beside).Radius > 1,
        d => d.Beside is Beside.Box && ((Beside.Box)d.Beside).Height == 1,
        d => d.Keyed is Keyed.Empty,
        d => d.Keyed is Keyed.Other,
        d => d.Keyed.Tag == Keyed.Tags.Label,
        d => d.Keyed is Keyed.Circle && ((Keyed.Circle)d.Keyed).Radius == 2.5,
        d => d.Keyed is Keyed.Box && ((Keyed.Box)d.Keyed).Width == 3,
        d => d.Keyed is Keyed.Label && ((Keyed.Label)d.Keyed).Inner is Keyed.Empty,
        d => d.Keyed is Keyed.Label && ((Keyed.Label)d.Keyed).Inner == null,
        d => d.Numbered is Numbered.Ping,
        d => d.Numbered is Numbered.Other,
        d => d.Numbered == null,
        d => d.Numbered != null && d.Numbered.Id == 3,
    ];

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_filter_finds_what_it_finds_in_memory(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        foreach (var filter in Filters)
        {
            var expected = Rows().AsQueryable().Where(filter).Select(d => d.Id).ToList();
            expected.ShouldNotBeEmpty(filter.ToString());
            db.Drawings.Where(filter).OrderBy(d => d.Id).Select(d => d.Id).ToList().ShouldBe(expected, filter.ToString());
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Every_value_comes_back_equal(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        db.Drawings.OrderBy(d => d.Id).ToList().ShouldBe(Rows());
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_untagged_union_cannot_be_looked_into(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        Should.Throw<InvalidOperationException>(() => db.Drawings.Count(d => d.Bare is Bare.Circle)).Message.ShouldContain("without a tag");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Saving_keeps_an_unknown_name_and_an_unknown_case_inside(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        db.Run("""UPDATE "Drawings" SET "Rated" = '{"Pair":[1,{"Pair":[2,{"New":5},"Future"]},"Later"]}'""");
        var row = db.Drawings.Single(d => d.Id == 1);
        row.Rated = (Rating.Pair)row.Rated with { Count = 9 };
        db.SaveChanges();
        db.Cell("Drawings", "Rated", 1).Replace(" ", "").ShouldBe("""{"Pair":[9,{"Pair":[2,{"New":5},"Future"]},"Later"]}""");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_row_from_before_Naming_is_found_as_what_it_reads_as(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        db.Run("""UPDATE "Drawings" SET "Order" = '{"$type":"Paint","Hue":"Red","Hues":["Red"]}' WHERE "Id" = 1""");
        var red = Hue.Red.Instance;
        db.Drawings.Where(d => d.Order is Order.Paint && ((Order.Paint)d.Order).Hue == red && ((Order.Paint)d.Order).Hues.Contains(red))
            .Select(d => ((Order.Paint)d.Order).Hue).ShouldHaveSingleItem().ShouldBe(red);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_union_with_two_tags_is_stored_but_cannot_be_looked_into(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        db.Drawings.Single(d => d.Id == 1).Job = Job.Copy("a");
        db.SaveChanges();
        db.Drawings.AsNoTracking().Single(d => d.Job != null).Job.ShouldBe(Job.Copy("a"));

        Expression<Func<Drawing, bool>>[] filters =
            [d => d.Job is Job.Files, d => d.Job is Job.Files.Copy, d => d.Job.IsIdle, d => d.Job.Tries == 1];
        foreach (var filter in filters)
        {
            Should.Throw<InvalidOperationException>(() => db.Drawings.Count(filter)).Message.ShouldContain("more than one tag");
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Saving_keeps_an_unknown_tag_of_either_level(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        foreach (var tags in new[] { """ "$type":"Files","op":"Move" """, """ "$type":"Mail","op":"Send" """, """ "$type":"New" """ })
        {
            db.Run($$"""UPDATE "Drawings" SET "Job" = '{{{tags}},"To":"b","Tries":1}' WHERE "Id" = 1""");
            db.ChangeTracker.Clear();
            var row = db.Drawings.Single(d => d.Id == 1);
            row.Job = row.Job with { Tries = 2 };
            db.SaveChanges();
            var stored = JsonElement.Parse(db.Cell("Drawings", "Job", 1));
            JsonElement.DeepEquals(stored, JsonElement.Parse($$"""{{{tags}},"To":"b","Tries":2}""")).ShouldBeTrue(stored.ToString());
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_case_that_omits_its_tag_is_found(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database);
        db.Drawings.Single(d => d.Id == 1).Rpc = Rpc.Answer(5);
        db.Drawings.Single(d => d.Id == 2).Rpc = Rpc.Call(5);
        db.SaveChanges();
        db.Drawings.Where(d => d.Rpc is Rpc.Answer && ((Rpc.Answer)d.Rpc).Id == 5).Select(d => d.Id).ShouldBe([1]);
    }

    private static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json);

    private static Drawing[] Rows() =>
    [
        new(1, Beside.Circle(2), Keyed.Circle(2.5), Numbered.Ping("old"), Bare.Circle(1)),
        new(2, Beside.Empty(), Keyed.Empty(), Numbered.Stop() with { Id = 3 }, Bare.Text("a")),
        new(3, Beside.Box(3), Keyed.Box(3, 4), Read<Numbered>("""{"z":1e2,"op":7,"Id":3}"""), Bare.Empty()),
        new(4, Read<Beside>("""{"t":"New","c":{"Radius":9}}"""), Read<Keyed>("""{"New":"Empty"}"""), null, Bare.Empty()),
        new(5, Beside.Box(3, 4), Read<Keyed>("\"New\""), Numbered.Ping("a"), Bare.Empty()),
        new(6, Beside.Circle(1), Keyed.Label("a", Keyed.Empty()), null, Bare.Empty()),
        new(7, Beside.Circle(1), Keyed.Label("Circle"), null, Bare.Empty()),
    ];

    private static Gallery Filled(Database database)
    {
        var db = new Gallery(database.Options<Gallery>());
        db.Database.EnsureCreated();
        db.AddRange(Rows());
        db.SaveChanges();
        db.ChangeTracker.Clear();

        // As other writers spell them.
        db.Run("""UPDATE "Drawings" SET "Numbered" = '{"From":"old"}' WHERE "Id" = 1""");
        db.Run("""UPDATE "Drawings" SET "Beside" = '{"t":"Box","c":[3]}' WHERE "Id" = 3""");
        return db;
    }

    public sealed record Drawing(int Id, Beside Beside, Keyed Keyed, Numbered? Numbered, Bare Bare)
    {
        public Rating? Rated { get; set; }

        public Order? Order { get; set; }

        public Job? Job { get; set; }

        public Rpc? Rpc { get; set; }
    }

    [DiscriminatedUnion]
    public partial record Job
    {
        public int Tries { get; init; }

        partial record Idle;

        [DiscriminatedUnion(TagName = "op")]
        partial record Files
        {
            partial record Copy(string To);

            [VenumFallback]
            partial record OtherFileJob;
        }

        [DiscriminatedUnion(TagName = "op")]
        partial record Mail
        {
            partial record Fetch;
        }

        [VenumFallback]
        partial record OtherJob;
    }

    [Venum(Naming = Naming.SnakeCaseLower)]
    public partial record Hue
    {
        partial record Red;
        partial record Blue;
    }

    [DiscriminatedUnion(Naming = Naming.SnakeCaseLower)]
    public partial record Order
    {
        partial record Paint(Hue Hue, VenumSet<Hue> Hues);
        partial record Quit;
    }

    [DiscriminatedUnion(Tagging = Tagging.External, Fields = CaseFields.Array)]
    public partial record Rating
    {
        partial record Pair(int Count, Rating Inner, Level Level);

        [VenumFallback]
        partial record Unknown;
    }

    private sealed class Gallery(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Drawing> Drawings => Set<Drawing>();
    }
}
