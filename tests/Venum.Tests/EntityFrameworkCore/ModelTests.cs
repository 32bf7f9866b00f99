using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Venum's types in the less usual places of a model.</summary>
public partial class ModelTests
{
    [Theory]
    [ClassData(typeof(Providers))]
    public void A_discriminator_finds_rows_under_an_alias(string provider) => With(provider, db =>
    {
        db.AddRange(new Device { Id = 1 }, new Apple { Id = 2 });
        db.SaveChanges();
        db.Respell("Device", "IPhone", "apple_phone");
        db.Set<Apple>().AsNoTracking().Select(device => device.Id).ShouldBe([2]);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_foreign_key_is_joined_as_it_is(string provider) => With(provider, db =>
    {
        db.Add(new Shelf { Id = Level.Secret.Instance, Books = [new() { Id = 1, Count = 3 }, new() { Id = 2 }] });
        db.SaveChanges();
        var shelves = db.Set<Shelf>().AsNoTracking().Include(shelf => shelf.Books.OrderBy(book => book.Id).Take(1));
        shelves.Single().Books.Single().Count.ShouldBe(3);
        shelves.AsSplitQuery().Single().Books.Single().Count.ShouldBe(3);
        shelves.ToQueryString().ShouldMatch("""ON \S+"Id" = \S+"ShelfId"\s""");
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_hierarchy_with_a_table_for_each_class_is_filtered(string provider) => With(provider, db =>
    {
        db.AddRange(
            new Pen { Id = 1, Level = Level.Top.Instance },
            new Ink { Id = 2, Level = Level.Secret.Instance },
            new Pad { Id = 3, Level = Level.Secret.Instance });
        db.SaveChanges();
        db.Respell("Ink", "Secret", "hidden");
        db.Set<Supply>().Count(supply => supply.Level == Level.Secret.Instance).ShouldBe(2);
        db.Set<Supply>().Select(supply => supply.Level).Distinct().Count().ShouldBe(2);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_row_whose_key_is_unknown_is_the_one_that_is_deleted(string provider) => With(provider, db =>
    {
        db.Run("""INSERT INTO "Shelf" VALUES ('Future'), ('Top')""");
        db.Remove(new Shelf { Id = Level.Unrated.Instance });
        db.SaveChanges();
        db.Set<Shelf>().Select(shelf => shelf.Id).ShouldBe([Level.Top.Instance]);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Among_several_such_rows_none_is(string provider) => With(provider, db =>
    {
        db.Run("""INSERT INTO "Shelf" VALUES ('Future'), ('Unrated')""");
        db.Remove(new Shelf { Id = Level.Unrated.Instance });
        Should.Throw<InvalidOperationException>(() => db.SaveChanges()).Message.ShouldContain("Several rows of Shelf");
    });

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void The_default_of_a_subquery_is_none_or_empty(string provider) => With(provider, db =>
    {
        db.Add(new Shelf { Id = Level.Top.Instance });
        db.SaveChanges();
        db.Set<Shelf>().Count(shelf => shelf.Books.Select(book => book.Count).FirstOrDefault().IsNone).ShouldBe(1);
        db.Set<Shelf>().Count(shelf => shelf.Books.Select(book => book.Banned).FirstOrDefault().IsEmpty).ShouldBe(1);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_property_that_the_constructor_derives_is_read_in_memory(string provider) => With(provider, db =>
    {
        db.Add(new Device { Id = 1 });
        db.SaveChanges();
        db.Run("""UPDATE "Device" SET "Mark" = '{"$type":"Net","Amount":10}'""");
        db.Set<Device>().Select(device => ((Mark.Net)device.Mark).Gross).ShouldBe([20]);
        Should.Throw<InvalidOperationException>(() => db.Set<Device>().Count(device => ((Mark.Net)device.Mark).Gross == 20))
            .Message.ShouldStartWith("Gross cannot");
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_optional_keeps_the_facets_of_its_column(string provider) => With(provider, db =>
    {
        var noon = new DateTime(2024, 1, 1, 12, 0, 0);
        db.Add(new Device { Id = 1, Price = 1.25m, Sold = noon });
        db.SaveChanges();
        db.Set<Device>().Count(device => device.Sold == noon && device.Sold.Get() <= noon && device.Price.Get() > 1.2m).ShouldBe(1);
        var price = db.Model.FindEntityType(typeof(Device)).FindProperty("Price");
        price.GetColumnType().ShouldBe(provider == "SQLite" ? "TEXT" : "numeric(10,2)");
    });

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void Tuples_and_private_setters_are_kept(string provider) => With(provider, db =>
    {
        db.Add(new Device { Id = 1, Mark = new Mark.Spot((3, 4)).Visited() });
        db.SaveChanges();
        var spot = db.Set<Device>().AsNoTracking().Single().Mark.ShouldBeOfType<Mark.Spot>();
        (spot.At, spot.Visits, spot.Names.Single()).ShouldBe(((3, 4), 1, "visited"));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void An_immutable_map_is_one_column(string provider) => With(provider, db =>
    {
        var hours = ImmutableVenumMap<Light, int>.Empty.With(Light.Red.Instance, 3);
        db.Add(new Device { Id = 1, Hours = hours });
        db.SaveChanges();
        (db.Set<Device>().AsNoTracking().Single().Hours == hours).ShouldBeTrue();
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_default_of_a_migration_is_an_empty_set(string provider) => With(provider, db =>
    {
        db.Add(new Device { Id = 1 });
        db.SaveChanges();
        db.Run($"""UPDATE "Device" SET "Lights" = '{(provider == "SQLite" ? "" : "{}")}'""");
        db.Set<Device>().AsNoTracking().Single(device => device.Lights.IsEmpty).Lights.ShouldBeEmpty();
    });

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void A_query_filter_hides_rows_behind_a_navigation_too(string provider) => With(provider, db =>
    {
        db.Add(new Shelf { Id = Level.Public.Instance, Books = [new() { Id = 1 }, new() { Id = 2, Banned = [Light.Red.Instance] }] });
        db.SaveChanges();
        db.Set<Shelf>().Select(shelf => shelf.Books.Count).Single().ShouldBe(1);
    });

    [Fact]
    public void The_InMemory_provider_sees_no_change_before_it_is_saved() => With("InMemory", db =>
    {
        var device = db.Add(new Device { Id = 1, Token = new List<int>() }).Entity;
        db.SaveChanges();
        device.Token.AsT1.Add(1);
        db.Set<Device>().AsNoTracking().Single().Token.AsT1.ShouldBeEmpty();
        db.SaveChanges();
        db.Set<Device>().AsNoTracking().Single().Token.AsT1.ShouldBe([1]);
    });

    [Fact]
    public void A_replaced_stage_of_EF_Core_still_runs_beside_Venums()
    {
        var options = new DbContextOptionsBuilder<Ledger>()
            .UseSqlite()
            .UseVenum()
            .ReplaceService<IQueryTranslationPreprocessorFactory, Tagging>()
            .Options;
        using var db = new Ledger(options);
        db.Entries.OrderBy(entry => entry.Level.Next).ToQueryString().ShouldMatch("(?s)-- tagged.*ORDER BY CASE");
    }

    private static void With(string provider, Action<DbContext> test)
    {
        using var database = new Database(provider);
        using var db = new Library(database.Options<Library>());
        db.Database.EnsureCreated();
        test(db);
    }

    [DiscriminatedUnion]
    public partial record Mark
    {
        partial record Net(int Amount)
        {
            public int Gross { get; init; } = Amount * 2;
        }

        partial record Spot((int X, int Y) At)
        {
            public int Visits { get; private set; }

            public List<string> Names { get; } = [];

            public Spot Visited()
            {
                Visits++;
                Names.Add("visited");
                return this;
            }
        }
    }

    public class Device
    {
        public int Id { get; set; }

        public Optional<decimal> Price { get; set; }

        public Optional<DateTime> Sold { get; set; }

        public Mark? Mark { get; set; }

        public ImmutableVenumMap<Light, int>? Hours { get; set; }

        public VenumSet<Light> Lights { get; set; }

        public Variant<int, List<int>> Token { get; set; } = 0;
    }

    public sealed class Apple : Device;

    public abstract class Supply
    {
        public int Id { get; set; }

        public Level Level { get; set; }
    }

    public sealed class Pen : Supply;

    public sealed class Ink : Supply;

    public sealed class Pad : Supply;

    public sealed class Shelf
    {
        public Level Id { get; set; }

        public List<Book> Books { get; set; }
    }

    public sealed class Book
    {
        public int Id { get; set; }

        public Optional<int> Count { get; set; }

        public VenumSet<Light> Banned { get; set; }
    }

    private sealed class Library(DbContextOptions<Library> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var device = modelBuilder.Entity<Device>();
            device.HasDiscriminator<PhoneType>("Kind")
                .HasValue<Device>(PhoneType.Nokia.Instance)
                .HasValue<Apple>(PhoneType.IPhone.Instance);
            device.Property(row => row.Price).HasPrecision(10, 2);
            device.Property(row => row.Sold).HasColumnType(Database.IsSqlite() ? "TEXT" : "timestamp without time zone");
            modelBuilder.Entity<Supply>().UseTpcMappingStrategy().Property(row => row.Id).ValueGeneratedNever();
            Array.ForEach([typeof(Pen), typeof(Ink), typeof(Pad), typeof(Shelf)], type => modelBuilder.Entity(type));
            modelBuilder.Entity<Book>().HasQueryFilter(book => !book.Banned.Contains(Light.Red.Instance));
        }
    }

    private sealed class Tagging(
        QueryTranslationPreprocessorDependencies dependencies,
        RelationalQueryTranslationPreprocessorDependencies relational)
        : IQueryTranslationPreprocessorFactory
    {
        public QueryTranslationPreprocessor Create(QueryCompilationContext queryCompilationContext)
        {
            queryCompilationContext.AddTag("tagged");
            return new RelationalQueryTranslationPreprocessor(dependencies, relational, queryCompilationContext);
        }
    }
}
