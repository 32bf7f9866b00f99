using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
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
    public void An_optional_keeps_the_facets_of_its_column(string provider) => With(provider, db =>
    {
        var noon = new DateTime(2024, 1, 1, 12, 0, 0);
        db.Add(new Device { Id = 1, Price = 1.25m, Sold = noon });
        db.SaveChanges();
        db.Set<Device>().Count(device => device.Sold == noon && device.Sold.Get() <= noon && device.Price.Get() > 1.2m).ShouldBe(1);
        db.Model.FindEntityType(typeof(Device)).FindProperty("Price").GetColumnType().ShouldBe(provider == "SQLite" ? "TEXT" : "numeric(10,2)");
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
    public void Names_have_no_length_unless_asked() => ColumnType<Plain>("Light").ShouldBe("nvarchar(max)");

    [Fact]
    public void An_indexed_name_has_one() => ColumnType<Plain>("Indexed").ShouldBe("nvarchar(450)");

    [Theory]
    [InlineData("Light", "nvarchar(20)")]
    [InlineData("Maybe", "nvarchar(20)")]
    [InlineData("Own", "nvarchar(99)")]
    [InlineData("Keyed", "int")]
    public void UseVenumNameLength_gives_one_to_the_rest(string property, string type) => ColumnType<Limited>(property).ShouldBe(type);

    [Fact]
    public void It_refuses_a_longer_name() => Should.Throw<InvalidOperationException>(() => ColumnType<TooShort>("Light")).Message.ShouldContain("'Amber' in Light");

    [Fact]
    public void Another_database_translates_venums_and_refuses_to_look_into_JSON()
    {
        using var db = new Plain();
        var level = Level.Secret.Instance;
        db.Set<Lamp>().Where(lamp => lamp.Keyed == level && lamp.Maybe.IsSome).OrderBy(lamp => lamp.Light).ToQueryString().ShouldContain("[l].[Keyed] = @level");
        Should.Throw<InvalidOperationException>(() => db.Set<Lamp>().Where(lamp => lamp.Pay is Pay.Card).ToQueryString()).Message.ShouldContain("SQLite or PostgreSQL");
    }

    [Fact]
    public void A_replaced_stage_of_EF_Core_still_runs_beside_Venums()
    {
        var options = new DbContextOptionsBuilder<Ledger>().UseSqlite().UseVenum().ReplaceService<IQueryTranslationPreprocessorFactory, Tagging>().Options;
        using var db = new Ledger(options);
        db.Entries.OrderBy(entry => entry.Level.Next).ToQueryString().ShouldMatch("(?s)-- tagged.*ORDER BY CASE");
    }

    private static string ColumnType<T>(string property)
        where T : DbContext, new()
    {
        using var db = new T();
        return db.GetService<Microsoft.EntityFrameworkCore.Metadata.IDesignTimeModel>().Model.FindEntityType(typeof(Lamp)).FindProperty(property).GetColumnType();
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

        public VenumSet<Light> Lights { get; set; }

        public Variant<int, List<int>> Token { get; set; } = 0;
    }

    public sealed class Apple : Device;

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

    public sealed record Lamp(int Id, Light Light, Light Indexed, Light Own, Optional<Light> Maybe, Level Keyed, Pay Pay);

    private sealed class Library(DbContextOptions<Library> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var device = modelBuilder.Entity<Device>();
            device.HasDiscriminator<PhoneType>("Kind").HasValue<Device>(PhoneType.Nokia.Instance).HasValue<Apple>(PhoneType.IPhone.Instance);
            device.Property(row => row.Price).HasPrecision(10, 2);
            device.Property(row => row.Sold).HasColumnType(Database.IsNpgsql() ? "timestamp without time zone" : "TEXT");
            modelBuilder.Entity<Shelf>();
            modelBuilder.Entity<Book>().HasQueryFilter(book => !book.Banned.Contains(Light.Red.Instance));
        }
    }

    /// <summary>It never connects.</summary>
    private class Plain : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlServer().UseVenum();

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var lamp = modelBuilder.Entity<Lamp>();
            lamp.HasIndex(row => row.Indexed);
            lamp.Property(row => row.Own).HasMaxLength(99);
            lamp.Property(row => row.Keyed).StoreByKey(level => level.Code);
        }
    }

    private sealed class Limited : Plain
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) => configurationBuilder.UseVenumNameLength(20);
    }

    private sealed class TooShort : Plain
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) => configurationBuilder.UseVenumNameLength(4);
    }

    private sealed class Tagging(QueryTranslationPreprocessorDependencies dependencies, RelationalQueryTranslationPreprocessorDependencies relational)
        : IQueryTranslationPreprocessorFactory
    {
        public QueryTranslationPreprocessor Create(QueryCompilationContext queryCompilationContext)
        {
            queryCompilationContext.AddTag("tagged");
            return new RelationalQueryTranslationPreprocessor(dependencies, relational, queryCompilationContext);
        }
    }
}
