using System.Data.Common;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Aliases and fallbacks cost a filter no index, and a save few commands.</summary>
public class CostTests
{
    private const int Rows = 1000;

    private static readonly Level Unrated = Level.Unrated.Instance;

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_list_or_a_set_uses_the_index_unless_it_has_the_fallback(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var (secret, top) = (Level.Secret.Instance, Level.Top.Instance);
        List<Level> levels = [secret, top];
        VenumSet<Level> set = [secret];
        PhoneType[] phones = [PhoneType.IPhone.Instance];
        Expression<Func<Entry, bool>>[] filters =
        [
            e => levels.Contains(e.Level), e => set.Contains(e.Level), e => levels.Any(level => level == e.Level),
            e => new[] { secret, top }.Contains(e.Level), e => phones.Contains(e.Phone), e => levels.Contains(e.Keyed),
        ];

        Array.ForEach(filters, db.ShouldAgreeOn);
        filters.Where(filter => !UsesIndex(db, filter)).ShouldBeEmpty();

        levels.Add(Unrated);
        db.ShouldAgreeOn(filters[0]);
        UsesIndex(db, e => e.Level.Code == 10).ShouldBeFalse();
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public async Task Saving_many_rows_with_unknown_names_reads_them_together(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database, out var log);
        var plain = await CommandsFor<Plain>(db, log, row => row.Count++);
        var kept = await CommandsFor<Rated>(db, log, row => db.Update(row).Entity.Count++);

        kept.Count.ShouldBeInRange(plain.Count + 1, plain.Count + 10);
        kept.Select(command => command.Transaction).Distinct().ShouldHaveSingleItem().ShouldNotBeNull();
        db.Texts("""SELECT "Level" || ' ' || "Count" AS "Value" FROM "Rated" ORDER BY "Id" """)
            .ShouldBe(Enumerable.Range(1, Rows).Select(id => $"Future{id} 1"));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public async Task So_does_saving_rows_whose_key_has_an_alias(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database, out var log);
        var plain = await CommandsFor<Plain>(db, log, row => row.Count++);
        var keyed = await CommandsFor<Keyed>(db, log, row => row.Count++);

        keyed.Count.ShouldBeInRange(plain.Count + 1, plain.Count + 10);
        db.Texts("""SELECT DISTINCT "Level" || ' ' || "Count" AS "Value" FROM "Keyed" """).ShouldBe(["hidden 1"]);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void One_row_is_sought_by_its_key_in_the_transaction_that_writes_it(string provider)
    {
        using var database = new Database(provider);
        using var db = Filled(database, out var log);
        db.Remove(new Keyed { Id = 5, Level = Level.Secret.Instance });
        db.SaveChanges();

        log.Commands.Count.ShouldBe(2);
        log.Commands[0].Text.ShouldMatch("""WHERE \("Id" = @key0 AND "Level" IN \('Secret', 'hidden'\)\)""");
        log.Commands.Select(command => command.Transaction).Distinct().ShouldHaveSingleItem().ShouldNotBeNull();
    }

    private static bool UsesIndex(Ledger db, Expression<Func<Entry, bool>> filter)
    {
        db.Database.OpenConnection();
        using DbCommand command = db.Entries.Where(filter).Select(e => e.Light).CreateDbCommand();
        if (!db.Database.IsSqlite())
        {
            db.Run("SET enable_seqscan = off");
        }

        command.CommandText = (db.Database.IsSqlite() ? "EXPLAIN QUERY PLAN " : "EXPLAIN ") + command.CommandText;
        using var plan = command.ExecuteReader();
        var steps = plan.Cast<DbDataRecord>().Select(step => step.GetString(step.FieldCount - 1)).ToList();
        return steps.Exists(step => step.StartsWith("SEARCH", StringComparison.Ordinal) || step.Contains("Index Cond"));
    }

    private static async Task<List<CommandLog.Command>> CommandsFor<T>(DbContext db, CommandLog log, Action<T> change)
        where T : class
    {
        db.ChangeTracker.Clear();
        db.Set<T>().ToList().ForEach(change);
        log.Commands.Clear();
        (await db.SaveChangesAsync()).ShouldBe(Rows);
        return [.. log.Commands];
    }

    private static Counters Filled(Database database, out CommandLog log)
    {
        log = new CommandLog();
        var db = new Counters(new DbContextOptionsBuilder(database.Options<DbContext>()).AddInterceptors(log).Options);
        db.Database.EnsureCreated();
        string Values(Func<int, string> level) => string.Join(",", Enumerable.Range(1, Rows).Select(id => $"({id}, '{level(id)}', 0)"));
        foreach (var (table, values) in new[]
        {
            ("Plain", Values(_ => "")), ("Rated", Values(id => $"Future{id}")), ("Keyed", Values(_ => "hidden")),
        })
        {
            db.Run($"""INSERT INTO "{table}" ("Id", "Level", "Count") VALUES {values}""");
        }

        log.Commands.Clear();
        return db;
    }

    public abstract class Counter<TLevel>
    {
        public int Id { get; set; }

        public TLevel Level { get; set; }

        public int Count { get; set; }
    }

    public sealed class Plain : Counter<string>;

    public sealed class Rated : Counter<Level>;

    public sealed class Keyed : Counter<Level>;

    private sealed class Counters(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            modelBuilder.Entity<Plain>();
            modelBuilder.Entity<Rated>();
            modelBuilder.Entity<Keyed>().HasKey(row => new { row.Id, row.Level });
        }
    }
}
