using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>A table that holds venums in every way, with aliases and unknown names in half of its rows, and some old rows.</summary>
public class Ledger(DbContextOptions options) : DbContext(options)
{
    public static readonly DateTime Noon = new(2024, 2, 29, 12, 0, 0, DateTimeKind.Utc);

    public DbSet<Entry> Entries => Set<Entry>();

    public static List<Entry> Rows()
    {
        var random = new Random(7);
        T Any<T>(IEnumerable<T> values) => values.ElementAt(random.Next(values.Count()));
        T OrNull<T>(IEnumerable<T> values) => Any(values.Append(default));
        List<T> Some<T>(IEnumerable<T> values) => [.. values.Where(_ => random.Next(2) == 0)];
        Optional<int> Number() => Any<Optional<int>>([Optional<int>.None, 0, 1]);
        Pay.Transfer Transfer(int n) => new("r" + n % 2, Any<int?>([null, 100]));
        Pay Payment(int n) => Any<Pay>([Card(n), Card(n), Transfer(n), Pay.Cash.Instance, Pay.Unheard.Instance]);
        Pay.Card Card(int n) => new(
            Any(["4242", "o'\"é", null]), n * 10, Any([0.1m, 1.10m, 10m, 9.000000000000000001m]), n % 3 == 0, Any(Level.Values),
            OrNull([new Address("Oslo"), new Address("Rome")]), Number(), Some(Level.Values).ToVenumSet())
        {
            Rate = Any([0.1, 2, -1e300]),
            Issued = DateTime.SpecifyKind(Noon.AddTicks(Any([-1, 0, 1, 5_000_000])), Any([DateTimeKind.Utc, DateTimeKind.Unspecified])),
            Expires = new DateTimeOffset(Noon.AddTicks(Any([-1, 0, 1, 5_000_000]))).ToOffset(TimeSpan.FromMinutes(Any([-480, 0, 330]))),
            Ended = n % 3 == 0 ? null : Noon.AddDays(n % 2),
            Born = new DateOnly(1999, 12, 31).AddDays(n % 3),
            Token = new Guid(0xabcdef + n % 2, 0, 0, new byte[8]),
            Day = (DayOfWeek)(n % 7),
            Backup = OrNull([Pay.Cash.Instance, Pay.Unheard.Instance, new Pay.Transfer("b", 5)]),
        };

        return [.. Enumerable.Range(1, 40).Select(n => new Entry
        {
            Id = n,
            Text = new[] { "4242", " 4242 ", "Sxcrxt", "Top" }[n % 4],
            Price = n % 2 == 0 ? 0.10m : 10,
            Created = Noon.AddDays((n % 3) - 1).AddMilliseconds(n % 2 * 500),
            Closed = n % 4 == 0 ? null : Noon,
            Seen = Noon.AddMilliseconds(n % 2 * 500),
            Due = new DateOnly(1999, 12, 31).AddDays(n % 2),
            Light = Any(Light.Values),
            Phone = OrNull(PhoneType.Values),
            ByCode = OrNull(PhoneType.Values),
            ByVendor = OrNull(PhoneType.Values),
            Level = Any(Level.Values),
            Keyed = OrNull(Level.Values),
            Maybe = OrNull(Level.Values),
            Spare = OrNull(PhoneType.Values),
            Count = Number(),
            Levels = Some(Level.Values).ToVenumSet(),
            Phones = Some(PhoneType.Values).ToVenumSet(),
            History = Some(Level.Values),
            Owned = Some(PhoneType.Values),
            Lights = Some(Light.Values),
            Pay = n % 8 == 0 ? null : Payment(n),
            Pair = new Pair(Any(Level.Values), Any(PhoneType.Values)),
            Other = new Pair(Any(Level.Values), Any(PhoneType.Values)),
            Paper = new Paper(
                Any(Level.Values),
                Any(PhoneType.Values),
                Payment(n),
                Some(Level.Values).ToVenumSet(),
                Number(),
                Some(Light.Values),
                Some(Level.Values),
                Noon.AddMilliseconds(n % 2 * 500)),
        })];
    }

    public Ledger Filled()
    {
        Database.EnsureCreated();
        AddRange(Rows());
        SaveChanges();
        ChangeTracker.Clear();
        if (Database.IsRelational())
        {
            (string, string)[] spellings =
                [("IPhone", "apple_phone"), ("Secret", "hidden"), ("Transfer", "wire"), ("Unrated", "Future"), ("Unheard", "Coin")];
            Array.ForEach(spellings, pair => this.Respell("Entries", pair.Item1, pair.Item2, rows: "\"Id\" % 2 = 0"));
            this.Respell("Entries", "Unrated", "Later", rows: "\"Id\" % 3 = 0");
            this.Run("""UPDATE "Entries" SET "Keyed" = 100 + "Id" WHERE "Keyed" = 40 AND "Id" % 2 = 0""");
            MakeOld("Paper", "Levels", row => row.Paper.Levels.IsEmpty);
            MakeOld("Paper", "Count", row => row.Paper.Count.IsNone);
            MakeOld("Pay", "Pin", row => row.Pay is Pay.Card { Pin.IsNone: true });
            MakeOld("Pay", "Grades", row => row.Pay is Pay.Card { Grades.IsEmpty: true });
            MakeOld("Pay", "Active", row => row.Pay is Pay.Card { Active: false });
            MakeOld("Pay", "Day", row => row.Pay is Pay.Card { Day: DayOfWeek.Sunday });
            MakeOld("Pay", "Ended", row => row.Pay is Pay.Card { Ended: null } && row.Id > 20);
            MakeOld("Pay", "Backup", row => row.Pay is Pay.Card { Backup: null });
        }

        return this;
    }

    /// <summary>Takes a property out of the JSON of the rows in which it has its default, as if those were older than it.</summary>
    private void MakeOld(string column, string property, Func<Entry, bool> hasDefault)
    {
        var without = Database.IsSqlite() ? $"json_remove(\"{column}\", '$.{property}')" : $"\"{column}\" - '{property}'";
        var ids = Rows().Where(hasDefault).Select(row => row.Id).ToList();
        ids.ShouldNotBeEmpty(property);
        this.Run($"""UPDATE "Entries" SET "{column}" = {without} WHERE "Id" IN ({string.Join(",", ids)})""");
    }

    /// <summary>The ids that a filter gives, which must be those that it gives in memory.</summary>
    public void ShouldAgreeOn(Expression<Func<Entry, bool>> filter) =>
        Entries.Where(filter).OrderBy(entry => entry.Id).Select(entry => entry.Id).ToList()
            .ShouldBe(Rows().Where(filter.Compile()).Select(entry => entry.Id), filter.ToString());

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var entry = modelBuilder.Entity<Entry>();
        entry.Property(row => row.Id).ValueGeneratedNever();
        entry.Property(row => row.ByCode).StoreByKey(phone => phone.Code);
        entry.Property(row => row.ByVendor).StoreByKey(phone => phone.Vendor);
        entry.Property(row => row.Keyed).StoreByKey(level => level.Code);
        entry.HasIndex(row => row.Level);
        entry.HasIndex(row => row.Phone);
        entry.HasIndex(row => row.Keyed);
        if (Database.IsInMemory())
        {
            // That provider has no complex types.
            entry.OwnsOne(row => row.Pair);
            entry.OwnsOne(row => row.Other);
            entry.OwnsOne(row => row.Paper);
            return;
        }

        entry.ComplexProperty(row => row.Pair).IsRequired();
        entry.ComplexProperty(row => row.Other).IsRequired().Property(pair => pair.Phone).StoreByKey(phone => phone.Code);
        entry.ComplexProperty(row => row.Paper).IsRequired().ToJson().Property(paper => paper.Coded).StoreByKey(phone => phone.Code);
    }
}
