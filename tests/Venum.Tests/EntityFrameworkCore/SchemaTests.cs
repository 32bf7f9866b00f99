using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Schemas that a program finds, or that EF Core spreads over several tables.</summary>
public class SchemaTests
{
    private static readonly Level Top = Level.Top.Instance;

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_set_that_a_document_lacks_is_empty(string provider) => With(provider, Documents, db =>
    {
        db.AddRange(new Crate { Id = 1, Lid = new() { Levels = [Top] }, Parts = [new() { Levels = [Top] }] }, new Crate { Id = 3 });
        db.SaveChanges();
        db.Run("""INSERT INTO "Crate" ("Id", "Lid", "Parts") VALUES (2, '{"Name":"old"}', '[{"Name":"old"}]')""");
        var crates = db.Set<Crate>().AsNoTracking().OrderBy(crate => crate.Id);

        crates.Single(crate => crate.Id == 2).Lid.Levels.ShouldBeEmpty();
        crates.Where(crate => crate.Lid.Levels.IsEmpty).Select(crate => crate.Id).ShouldBe([2]);
        crates.Where(crate => crate.Lid != null && !crate.Lid.Levels.IsEmpty).Select(crate => crate.Id).ShouldBe([1]);
        crates.Where(crate => crate.Parts.Any(part => part.Levels.IsEmpty)).Select(crate => crate.Id).ShouldBe([2]);
        crates.Select(crate => crate.Lid == null ? null : (VenumSet<Level>?)crate.Lid.Levels).AsEnumerable().Select(set => set?.Count)
            .ShouldBe([1, 0, null]);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_items_of_a_document_are_looked_into(string provider) => With(provider, Documents, db =>
    {
        db.AddRange(new Crate { Id = 1, Parts = [new() { Pay = new Pay.Transfer("r", 5), Levels = [Top] }] }, new Crate { Id = 2 });
        db.SaveChanges();
        var crates = db.Set<Crate>().AsNoTracking();

        crates.Single(crate => crate.Parts.Any(part => part.Pay is Pay.Transfer && ((Pay.Transfer)part.Pay).Limit == 5)).Id.ShouldBe(1);
        crates.Single(crate => crate.Parts.Any(part => part.Levels.Contains(Top))).Id.ShouldBe(1);
        crates.Where(crate => crate.Id == 1).Select(crate => crate.Parts.OrderBy(part => part.Name).Select(part => part.Pay).First())
            .ShouldBe([new Pay.Transfer("r", 5)]);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_owned_row_with_an_unknown_name_is_not_replaced_by_a_copy(string provider) => With(provider, OwnedRows, db =>
    {
        db.Add(new Crate { Id = 1, Parts = [new() { Name = "a", Level = Level.Unrated.Instance }] });
        db.SaveChanges();
        var parts = db.Set<Crate>().Single().Parts;
        parts[0] = parts[0] with { Name = "b" };
        db.SaveChanges();

        db.Respell("Part", "Unrated", "Future");
        parts[0] = parts[0] with { Name = "c" };
        Should.Throw<InvalidOperationException>(() => db.SaveChanges()).Message.ShouldContain("Nothing was saved");

        db.ChangeTracker.Clear();
        var part = db.Set<Crate>().Single().Parts[0];
        db.Entry(part).CurrentValues.SetValues(part with { Name = "d" });
        db.SaveChanges();
        db.Texts("""SELECT "Name" || "Level" AS "Value" FROM "Part" """).ShouldBe(["dFuture"]);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Whole_entities_of_a_hierarchy_are_told_apart_by_their_key(string provider)
    {
        Action<ModelBuilder>[] strategies = [TablePerType, TablePerConcreteType];
        Array.ForEach(strategies, strategy => With(provider, strategy, db =>
        {
            db.AddRange(new Bill { Id = 1, Pay = Pay.Cash.Instance }, new Refund { Id = 2, Back = Pay.Cash.Instance, Level = Top });
            db.SaveChanges();
            var bills = db.Set<Bill>().AsNoTracking();

            bills.Distinct().ToList().Count.ShouldBe(2);
            bills.Union(bills.Where(bill => bill.Id > 1)).ToList().Count.ShouldBe(2);
            Should.Throw<InvalidOperationException>(() => bills.OfType<Refund>().Select(refund => refund.Back).Distinct().ToList());
        }));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void EF_Property_gives_the_current_name_and_sorts_by_ordinal(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var rows = Ledger.Rows();

        db.Entries.Count(e => EF.Property<string>(e, "Level") == "Secret").ShouldBe(rows.Count(e => e.Level is Level.Secret));
        db.Entries.OrderBy(e => e.Id).Select(e => EF.Property<string>(e, "Level")).ShouldBe(rows.Select(e => e.Level.Name));
        db.Entries.OrderBy(e => EF.Property<string>(e, "Level")).Select(e => e.Level).ShouldBe(rows.Select(e => e.Level).Order());
        Should.Throw<InvalidOperationException>(() => db.Entries.Count(e => EF.Property<string>(e, "Pay") == ""))
            .Message.ShouldContain("type argument");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void An_optional_takes_the_conversion_of_its_value(string provider) => With(provider, Conversions, db =>
    {
        db.AddRange(new Shift { Id = 1, Day = DayOfWeek.Monday, Level = Top, Usual = DayOfWeek.Monday }, new Shift { Id = 2 });
        db.SaveChanges();
        var shifts = db.Set<Shift>().AsNoTracking();

        shifts.Single(shift => shift.Day == DayOfWeek.Monday).Level.ShouldBe(Top);
        shifts.Single(shift => shift.Day.IsNone).Day.ShouldBe(Optional.None);
        if (db.Database.IsRelational())
        {
            db.Cell("Shift", "Day", 1).ShouldBe("Monday");
            Should.Throw<InvalidOperationException>(() => shifts.Count(shift => shift.Day == shift.Usual))
                .Message.ShouldContain("stored in different ways");
            Should.Throw<InvalidOperationException>(() => shifts.ExecuteUpdate(set => set.SetProperty(row => row.Day, row => row.Usual)))
                .Message.ShouldContain("stored in different ways");
            shifts.ExecuteUpdate(set => set.SetProperty(row => row.Day, row => DayOfWeek.Friday));
            db.Cell("Shift", "Day", 2).ShouldBe("Friday");
        }
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Data_never_meets_a_column_that_stores_its_type_otherwise(string provider) => With(provider, ConversionsAndDocument, db =>
    {
        var shifts = db.Set<Shift>();
        Func<int>[] statements =
        [
            () => shifts.ExecuteUpdate(set => set.SetProperty(shift => shift.Usual, shift => shift.Day.Get())),
            () => shifts.ExecuteUpdate(set => set.SetProperty(shift => shift.Rota.Start, shift => shift.Day.Get())),
            () => shifts.Count(shift => shifts.Select(other => other.Day.Get()).Contains(shift.Usual)),
            () => shifts.Select(shift => shift.Day.Get()).Concat(shifts.Select(shift => shift.Usual)).Distinct().Count(),
            () => shifts.OrderBy(shift => shift.Day.IsSome ? shift.Day.Get() : shift.Usual).ToList().Count,
            () => shifts.Count(shift => ((Pay.Card)shift.Pay).Issued >= (shift.Closed ?? shift.Opened)),
            () => shifts.ExecuteUpdate(set => set.SetProperty(shift => shift.Wage, shift => ((Pay.Card)shift.Pay).Fee)),
        ];
        foreach (var statement in statements)
        {
            // EF Core 11 wraps what is thrown while it translates a setter.
            Should.Throw<InvalidOperationException>(() => statement()).GetBaseException().Message.ShouldContain("stored in different ways");
        }
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_cases_data_is_copied_into_a_document_unless_it_is_a_date(string provider) => With(provider, ConversionsAndDocument, db =>
    {
        var card = Ledger.Rows().Select(row => row.Pay).OfType<Pay.Card>().First() with { Active = true, Day = DayOfWeek.Friday };
        db.Add(new Shift { Id = 1, Pay = card with { Last = "o'\"é" } });
        db.SaveChanges();
        var shifts = db.Set<Shift>().AsNoTracking();

        shifts.ExecuteUpdate(set => set
            .SetProperty(shift => shift.Rota.Start, shift => ((Pay.Card)shift.Pay).Day)
            .SetProperty(shift => shift.Rota.IsFixed, shift => ((Pay.Card)shift.Pay).Active)
            .SetProperty(shift => shift.Rota.Name, shift => ((Pay.Card)shift.Pay).Last));

        shifts.Single().Rota.ShouldBe(new Rota { Start = DayOfWeek.Friday, IsFixed = true, Name = "o'\"é" });
        Should.Throw<InvalidOperationException>(
                () => shifts.ExecuteUpdate(set => set.SetProperty(shift => shift.Rota.Made, shift => ((Pay.Card)shift.Pay).Issued)))
            .GetBaseException().Message
            .ShouldContain(db.Database.IsSqlite() ? "cannot currently set a property" : "stored in different ways");
    });

    [Fact]
    public void An_optional_is_refused_as_a_foreign_key() =>
        Should.Throw<InvalidOperationException>(() => With("SQLite", model => model.Entity<Visit>(), _ => { }))
            .Message.ShouldContain("Visit.ShiftId is an optional, which cannot be a foreign key");

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_column_may_have_an_enum_type_of_the_database(string provider) => With(provider, EnumColumns, db =>
    {
        db.AddRange(new Lamp { Id = 1, Level = Top, Maybe = Top }, new Lamp { Id = 2, Level = Level.Secret.Instance });
        db.SaveChanges();
        db.Run("""INSERT INTO "Lamp" VALUES (3, 'hidden', NULL), (4, 'Future', 'Future')""");
        db.Update(new Lamp { Id = 4, Level = Level.Unrated.Instance });
        db.SaveChanges();
        var (lamps, secret) = (db.Set<Lamp>().AsNoTracking(), Level.Secret.Instance);
        List<Level> wanted = [secret, Level.Unrated.Instance];

        db.Cell("Lamp", "Level", 4).ShouldBe("Future");
        lamps.Count(lamp => lamp.Level == secret).ShouldBe(2);
        lamps.Count(lamp => wanted.Contains(lamp.Level)).ShouldBe(3);
        lamps.Count(lamp => lamp.Maybe == lamp.Level).ShouldBe(1);
        lamps.GroupBy(lamp => lamp.Level).Select(group => group.Count()).ToList().Count.ShouldBe(3);
        lamps.OrderBy(lamp => lamp.Level).ThenBy(lamp => lamp.Id).Select(lamp => lamp.Id).ShouldBe([2, 3, 4, 1]);
        lamps.ExecuteUpdate(set => set.SetProperty(lamp => lamp.Level, lamp => lamp.Id > 1 ? secret : lamp.Level.Next)).ShouldBe(4);
    });

    private static void Documents(ModelBuilder model) =>
        model.Entity<Crate>().OwnsOne(crate => crate.Lid, lid => lid.ToJson()).OwnsMany(crate => crate.Parts).ToJson();

    private static void OwnedRows(ModelBuilder model) =>
        model.Entity<Crate>().Ignore(crate => crate.Lid).OwnsMany(crate => crate.Parts).ToTable("Part").HasKey("Id");

    private static void TablePerType(ModelBuilder model) => Hierarchy(model).UseTptMappingStrategy();

    private static void TablePerConcreteType(ModelBuilder model) => Hierarchy(model).UseTpcMappingStrategy();

    private static Microsoft.EntityFrameworkCore.Metadata.Builders.EntityTypeBuilder<Bill> Hierarchy(ModelBuilder model)
    {
        model.Entity<Refund>();
        return model.Entity<Bill>(bill => bill.Property(row => row.Id).ValueGeneratedNever()).Entity<Bill>();
    }

    private static void ConversionsAndDocument(ModelBuilder model)
    {
        Conversions(model);
        model.Entity<Shift>().ComplexProperty(shift => shift.Rota).IsRequired().ToJson();
    }

    private static void Conversions(ModelBuilder model)
    {
        model.Entity<Shift>().Ignore(shift => shift.Rota);
        model.Entity<Shift>().Property(shift => shift.Day).HasConversion<string>().HasMaxLength(12);
        model.Entity<Shift>().Property(shift => shift.Level).HasConversion<string>();
        model.Entity<Shift>().Property(shift => shift.Opened).HasConversion(date => date.Ticks, ticks => new DateTime(ticks));
        model.Entity<Shift>().Property(shift => shift.Wage).HasConversion(wage => wage * 100, cents => cents / 100);
    }

    private static void EnumColumns(ModelBuilder model)
    {
        model.HasAnnotation("Npgsql:Enum:level", "Top,Public,Secret,hidden,Unrated,Future");
        model.Entity<Lamp>().Property(lamp => lamp.Level).HasColumnType("level");
        model.Entity<Lamp>().Property(lamp => lamp.Maybe).HasColumnType("level");
    }

    private static void With(string provider, Action<ModelBuilder> build, Action<DbContext> test)
    {
        using var database = new Database(provider);
        var options = new DbContextOptionsBuilder(database.Options<DbContext>()).ReplaceService<IModelCacheKeyFactory, ByBuilder>();
        using var db = new Built(options.Options, build);
        db.Database.EnsureCreated();
        test(db);
    }

    public sealed record Part
    {
        public string? Name { get; init; }

        public Level? Level { get; init; }

        public VenumSet<Level> Levels { get; init; }

        public Pay? Pay { get; init; }
    }

    public sealed class Crate
    {
        public int Id { get; set; }

        public Part? Lid { get; set; }

        public List<Part> Parts { get; set; } = [];
    }

    public class Bill
    {
        public int Id { get; set; }

        public Pay? Pay { get; set; }
    }

    public sealed class Refund : Bill
    {
        public Pay Back { get; set; }

        public Level Level { get; set; }
    }

    public sealed class Shift
    {
        public int Id { get; set; }

        public Optional<DayOfWeek> Day { get; set; }

        public DayOfWeek Usual { get; set; }

        public Optional<Level> Level { get; set; }

        public DateTime Opened { get; set; }

        public DateTime? Closed { get; set; }

        public decimal Wage { get; set; }

        public Rota Rota { get; set; } = new();

        public Pay? Pay { get; set; }
    }

    public sealed record Rota
    {
        public DayOfWeek Start { get; set; }

        public bool IsFixed { get; set; }

        public string Name { get; set; } = "";

        public DateTime Made { get; set; } = Ledger.Noon;
    }

    public sealed class Visit
    {
        public int Id { get; set; }

        public Optional<int> ShiftId { get; set; }

        public Shift Shift { get; set; }
    }

    public sealed class Lamp
    {
        public int Id { get; set; }

        public Level Level { get; set; }

        public Optional<Level> Maybe { get; set; }
    }

    private sealed class Built(DbContextOptions options, Action<ModelBuilder> build) : DbContext(options)
    {
        public Action<ModelBuilder> Build => build;

        protected override void OnModelCreating(ModelBuilder modelBuilder) => build(modelBuilder);
    }

    private sealed class ByBuilder : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((Built)context).Build.Method, designTime);
    }
}
