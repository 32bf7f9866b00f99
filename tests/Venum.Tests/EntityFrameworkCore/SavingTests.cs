using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>What a newer version stored survives this one's saves.</summary>
public class SavingTests
{
    private static readonly Level Unrated = Level.Unrated.Instance;
    private static readonly Level Top = Level.Top.Instance;

    [Theory]
    [ClassData(typeof(Providers))]
    public async Task Updating_detached_entities_keeps_every_unknown_name(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var before = Unknowns(db);
        db.UpdateRange(Ledger.Rows());
        await db.SaveChangesAsync();
        Unknowns(db).ShouldBe(before);
        JsonSerializer.Serialize(db.Entries.AsNoTracking().OrderBy(e => e.Id)).ShouldBe(JsonSerializer.Serialize(Ledger.Rows()));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void So_does_a_setter_that_keeps_the_old_value(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var before = Unknowns(db);
        db.Entries.ExecuteUpdate(set => set
            .SetProperty(e => e.Level, e => e.Id < 0 ? Top : e.Level)
            .SetProperty(e => e.Keyed, e => e.Keyed ?? e.Keyed)
            .SetProperty(e => e.Maybe, e => e.Maybe)
            .SetProperty(e => e.Paper.Pay, e => e.Paper.Pay));
        Unknowns(db).ShouldBe(before);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_change_beside_an_unknown_name_keeps_it(string provider) => Change(provider, box =>
    {
        box.Levels = box.Levels.With(Top);
        box.History.Insert(0, Top);
        box.Counts[Top] = 2;
        box.Pay = (Pay.Card)box.Pay with { Limit = 2 };
        box.Notes[0].Text = "changed";
        box.Notes[1].Levels = box.Notes[1].Levels.With(Top);
    },
    ("Levels", """["Future","Top"]"""),
    ("History", "Top,Future"),
    ("Counts", "Future"),
    ("Pay", "Future"),
    ("Pay", "Coin"),
    ("Pay", "\"Limit\":2"));

    [Theory]
    [ClassData(typeof(Providers))]
    public void One_property_of_a_document_keeps_it(string provider) =>
        Change(provider, box => box.Notes[1].Levels = box.Notes[1].Levels.With(Top), ("Notes", "Top"));

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_item_that_moves_takes_it_along(string provider) =>
        Change(provider, box => box.Drafts.Insert(0, new Draft("new", Top)), ("Drafts", "new"));

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_fallback_is_written_where_the_user_sets_it(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var entry = Ledger.Rows().First(row => row.Level == Top);
        entry.Level = Unrated;
        db.Update(entry);
        db.SaveChanges();
        db.Cell("Entries", "Level", entry.Id).ShouldBe("Unrated");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_list_whose_items_cannot_be_matched_is_not_saved(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        var box = db.Set<Box>().Single();
        box.Drafts = [new Draft("new", Top), new Draft("changed", Unrated)];
        Should.Throw<InvalidOperationException>(() => db.SaveChanges()).Message.ShouldContain("Nothing was saved");
        db.Cell("Box", "Drafts", 1).ShouldNotContain("changed");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Nor_is_one_whose_edits_look_like_a_move(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        db.Run("""UPDATE "Box" SET "Drafts" = '[{"Level":"One","Text":"a"},{"Level":"Two","Text":"b"}]'""");
        db.Set<Box>().Single().Drafts = [new Draft("b", Unrated), new Draft("c", Unrated)];
        Should.Throw<InvalidOperationException>(() => db.SaveChanges()).Message.ShouldContain("Nothing was saved");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Removing_one_unknown_item_leaves_the_other(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        db.Run($"""UPDATE "Box" SET "History" = '{(database.IsSqlite ? """["One","Top","Two"]""" : "{One,Top,Two}")}'""");
        db.Set<Box>().Single().History.RemoveAt(0);
        db.SaveChanges();
        db.Cell("Box", "History", 1).ShouldBeOneOf("""["Top","Two"]""", "{Top,Two}");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Between_two_unknown_neighbours_it_is_refused(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        db.Run($"""UPDATE "Box" SET "History" = '{(database.IsSqlite ? """["One","Two"]""" : "{One,Two}")}'""");
        db.Set<Box>().Single().History.RemoveAt(0);
        Should.Throw<InvalidOperationException>(() => db.SaveChanges()).Message.ShouldContain("Nothing was saved");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_list_of_unions_takes_a_new_item_beside_an_unknown_case(string provider) =>
        Change(provider, box => box.Payments.Insert(0, Pay.Cash.Instance), ("Payments", "Coin"));

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_concurrency_token_that_holds_an_alias_or_none_is_no_conflict(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        var box = db.Set<Box>().Single();
        (box.Stage, box.Version) = (Top, 1);
        db.SaveChanges().ShouldBe(1);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_changed_token_is_one(string provider)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        db.Remove(db.Set<Box>().Single());
        db.Run("""UPDATE "Box" SET "Stage" = 'Top'""");
        Should.Throw<DbUpdateConcurrencyException>(() => db.SaveChanges());
    }

    private static void Change(string provider, Action<Box> change, params (string Column, string Text)[] expected)
    {
        using var database = new Database(provider);
        using var db = Boxes.Filled(database);
        var box = db.Set<Box>().Single();
        change(box);
        db.SaveChanges();

        string Cell(string column) => db.Cell("Box", column, 1).Replace(" ", "").Replace("\",\"", column == "History" ? "," : "\",\"");
        foreach (var (column, text) in expected)
        {
            Cell(column).ShouldContain(text, Case.Sensitive);
        }

        string[] columns = ["Levels", "History", "Counts", "Pay", "Notes", "Drafts"];
        columns.Select(Cell).ShouldAllBe(cell => !cell.Contains("Unrated") && !cell.Contains("Unheard"));
        JsonSerializer.Serialize(db.Set<Box>().AsNoTracking().Single()).ShouldBe(JsonSerializer.Serialize(box));
    }

    /// <summary>How often each unknown name stands in each cell.</summary>
    private static List<string> Unknowns(Ledger db) =>
    [
        .. from column in db.Model.GetRelationalModel().Tables.Single().Columns
           let text = $"""COALESCE(CAST("{column.Name}" AS TEXT), '')"""
           from cell in db.Texts($"""SELECT "Id" || ' ' || {text} AS "Value" FROM "Entries" ORDER BY "Id" """)
           let counts = new[] { "Future", "Later", "Coin" }.Select(name => cell.Split(name).Length)
           select column.Name == "Keyed" ? cell : $"{column.Name} {string.Join(",", counts)}",
    ];

    public sealed class Note
    {
        public string Text { get; set; }

        public Level Level { get; set; }

        public VenumSet<Level> Levels { get; set; }

        public Optional<int> Count { get; set; }
    }

    public sealed record Draft(string Text, Level Level);

    public sealed class Box
    {
        public int Id { get; set; }

        public Level Stage { get; set; } = Level.Secret.Instance;

        public Optional<int> Version { get; set; }

        public VenumSet<Level> Levels { get; set; } = [Unrated];

        public List<Level> History { get; set; } = [Unrated];

        public VenumMap<Level, int> Counts { get; set; } = new() { [Unrated] = 1 };

        public Pay Pay { get; set; } = new Pay.Card("", 1, 1, true, Unrated, null, 1, []) { Backup = Pay.Unheard.Instance };

        public List<Pay> Payments { get; set; } = [new Pay.Transfer("r", 1), Pay.Unheard.Instance];

        public List<Note> Notes { get; set; } = [];

        public List<Draft> Drafts { get; set; } = [];
    }

    private sealed class Boxes(DbContextOptions<Boxes> options) : DbContext(options)
    {
        public static Boxes Filled(Database database)
        {
            var db = new Boxes(database.Options<Boxes>());
            db.Database.EnsureCreated();
            List<Note> notes = [new() { Text = "a", Level = Unrated }, new() { Text = "b", Level = Top, Levels = [Unrated] }];
            db.Add(new Box { Notes = notes, Drafts = [new("a", Unrated)] });
            db.SaveChanges();
            db.ChangeTracker.Clear();
            db.Respell("Box", "Unrated", "Future");
            db.Respell("Box", "Unheard", "Coin");
            db.Respell("Box", "Secret", "hidden");
            return db;
        }

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var box = modelBuilder.Entity<Box>();
            box.Property(row => row.Stage).IsConcurrencyToken();
            box.Property(row => row.Version).IsConcurrencyToken();
            box.OwnsMany(row => row.Notes).ToJson();
            box.ComplexCollection(row => row.Drafts).ToJson();
        }
    }
}
