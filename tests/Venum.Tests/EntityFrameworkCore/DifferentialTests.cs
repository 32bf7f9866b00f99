using System.Globalization;
using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Collections;
using Venum.Unions;
using Xunit.Abstractions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>
/// Each generated statement gives what LINQ to objects gives. Only a form that the manual lists as refused may be.
/// VENUM_QUERIES sets how many there are of each kind.
/// </summary>
public class DifferentialTests(ITestOutputHelper output)
{
    private static readonly int Runs =
        int.Parse(Environment.GetEnvironmentVariable("VENUM_QUERIES") ?? "120", CultureInfo.InvariantCulture);

    /// <summary>A statement with what it gives in the database and in memory.</summary>
    private sealed record Trial(object Statement, QueryGenerator Source, Func<string> InDatabase, Func<string> InMemory);

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void Filters(string provider) => Run(provider, (db, seed) =>
    {
        var random = new QueryGenerator(seed) { IsInMemory = db.Database.IsInMemory() };
        var filter = random.Filter();
        return Query(db, random, entries => entries.Where(filter).Select(e => e.Id));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Queries(string provider) => Run(provider, (db, seed) =>
    {
        var random = new QueryGenerator(seed);
        var generate = random.Any(
            Shaped<Light>, Shaped<PhoneType>, Shaped<Level>, Shaped<Level>,
            Shaped<Optional<Level>>, Shaped<Optional<PhoneType>>, Shaped<Optional<int>>);
        return generate(db, random);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Query_filters(string provider) => Run(provider, options => new Filtered(options), (db, seed) =>
    {
        var random = ((Filtered)db).Generator(seed);
        var filter = random.Filter();
        var others = Enumerable.Range(0, Runs).Where(other => other != seed).Select(other => $"{other}").ToArray();
        return new Trial(
            filter,
            random,
            () => Text(db.Entries.IgnoreQueryFilters(others).Select(e => e.Id)),
            () => Text(Ledger.Rows().Where(filter.Compile()).Select(e => e.Id)));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Deletes(string provider) => Run(provider, (db, seed) =>
    {
        var random = new QueryGenerator(-seed - 1000);
        var filter = random.Filter();
        var isDeleted = InMemory(filter);
        return new Trial(
            filter,
            random,
            () => RolledBack(
                db, () => db.Entries.Where(QueryGenerator.Over(db.Entries, filter)).ExecuteDelete(), left => Text(left.Select(e => e.Id))),
            () => Text(Ledger.Rows().Where(row => !isDeleted(row)).Select(e => e.Id)));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Updates(string provider) => Run(provider, (db, seed) =>
    {
        // SQLite lets a subquery see the rows that the statement has changed so far.
        var random = new QueryGenerator(seed) { HasSubqueries = false };
        var generate = random.Any(
            Update<PhoneType>, Update<Level>, Update<Optional<Level>>, Update<Optional<int>>, Update<VenumSet<Level>>, Update<Pay>);
        return generate(db, random);
    });

    private static Trial Shaped<T>(Ledger db, QueryGenerator random)
    {
        var first = QueryGenerator.Lambda<T>(random.Stored<T>());
        var second = QueryGenerator.Lambda<T>(random.Stored<T>());
        var projectsDate = random.ReadsDate;
        var filter = random.Filter();

        // A projection compares a case's date in memory, and EF Core writes broken SQL for a distinct count of what it cannot translate.
        var item = QueryGenerator.Lambda<T>(random.Stored<T>(depth: 0));
        var pair = QueryGenerator.Lambda<Keys<T>>(Expression.MemberInit(
            Expression.New(typeof(Keys<T>)),
            Expression.Bind(typeof(Keys<T>).GetProperty("First"), first.Body),
            Expression.Bind(typeof(Keys<T>).GetProperty("Second"), second.Body)));
        IQueryable<Entry> NotForOptionals(IQueryable<Entry> rows) => typeof(T).IsValueType ? random.Refusable(rows) : rows;
        IQueryable<Entry> NotForDates(IQueryable<Entry> rows) => projectsDate ? random.Refusable(rows) : rows;
        Func<IQueryable<Entry>, IQueryable<object>>[] queries =
        [
            rows => rows.Where(filter).Select(first).Select(value => (object)value),
            rows => NotForDates(rows).Select(first).Distinct().Select(value => (object)value),
            rows => NotForDates(rows).Select(pair).Distinct(),
            rows => rows.GroupBy(first).Select(group => new { group.Key, Count = group.Count() }),
            rows => rows.GroupBy(pair).Select(group => new { group.Key.First, group.Key.Second, Sum = group.Sum(e => e.Id) }),
            rows => NotForOptionals(rows).GroupBy(e => e.Light, item)
                .Select(group => new { group.Key, Count = group.Where(value => value != null).Distinct().Count() }),
            rows => rows.Join(rows.Where(e => e.Id < 9), first, second, (a, b) => new { A = a.Id, B = b.Id }),
            rows => rows.Where(filter).Select(first).Union(rows.Where(e => e.Id < 4).Select(second)).Select(value => (object)value),
            rows => rows.Select(first).Concat(rows.Select(second)).Select(value => (object)value),
            rows => rows.Select(first).Except(rows.Where(e => e.Id < 4).Select(second)).Select(value => (object)value),
            rows => NotForOptionals(rows).Select(first)
                .Where(value => rows.Where(e => e.Id < 3).Select(item).Contains(value))
                .Select(value => (object)value),
            rows => rows.OrderBy(e => e.Id).Take(20).Select(pair).Where(keys => Equals(keys.First, keys.Second)),
            rows => rows.OrderBy(e => e.Id).Take(30).Where(filter).Distinct().Select(e => (object)e.Id),
            .. typeof(T).IsValueType ? [] : new Func<IQueryable<Entry>, IQueryable<object>>[]
            {
                rows => rows.OrderBy(first).ThenByDescending(second).ThenBy(e => e.Id).Take(15).Select(e => (object)e.Id),
                rows => rows.GroupBy(first).Select(group => (object)group.OrderBy(e => e.Id).First().Id),
                rows => rows.GroupBy(e => e.Light, first).Select(random.Refusable(Greatest<T>())),
            },
        ];
        return Query(db, random, random.Any(queries));
    }

    private static Expression<Func<IGrouping<Light, T>, object>> Greatest<T>() => group => group.Max();

    private static Trial Update<T>(Ledger db, QueryGenerator random)
    {
        var (place, filter) = (QueryGenerator.Lambda<T>(random.Place<T>()), random.Filter());
        var takesNull = typeof(T).IsValueType || place.Body.ToString() is "e.Phone" or "e.ByCode" or "e.ByVendor" or "e.Keyed" or "e.Pay";
        var value = QueryGenerator.Lambda<T>(takesNull ? random.Value<T>() : Expression.Coalesce(random.Value<T>(), place.Body));
        Func<Entry, T> newValue = value.Compile(), oldValue = place.Compile();
        Action<UpdateSettersBuilder<Entry>> setter = value.ToString().Contains("e.") || random.Any(true, false)
            ? set => set.SetProperty(place, value)
            : set => set.SetProperty(place, newValue(Ledger.Rows()[0]));
        var isKeyed = Array.Exists(["Keyed", "ByCode", "ByVendor", "Coded", "Other.Phone"], $"{place} {value}".Contains);
        setter = isKeyed ? random.Refusable(setter) : setter;
        var isChanged = filter.Compile();
        string Read(IQueryable<Entry> entries) => Text(entries.AsEnumerable().Select(e => (e.Id, oldValue(e))));
        return new Trial(
            $"{place} = {value} where {filter}",
            random,
            () => RolledBack(db, () => db.Entries.Where(filter).ExecuteUpdate(setter), Read),
            () => Text(Ledger.Rows().Select(e => (e.Id, isChanged(e) ? newValue(e) : oldValue(e)))));
    }

    private static Trial Query<T>(Ledger db, QueryGenerator random, Func<IQueryable<Entry>, IQueryable<T>> query)
    {
        string Run(IQueryable<Entry> table) => Text(table.Provider.CreateQuery<T>(QueryGenerator.Over(table, query(table).Expression)));
        return new(query(db.Entries).Expression, random, () => Run(db.Entries), () => Run(Ledger.Rows().AsQueryable()));
    }

    private static Func<Entry, bool> InMemory(Expression<Func<Entry, bool>> filter) =>
        QueryGenerator.Over(Ledger.Rows().AsQueryable(), filter).Compile();

    private static string RolledBack(Ledger db, Action change, Func<IQueryable<Entry>, string> read)
    {
        using var transaction = db.Database.BeginTransaction();
        change();
        return read(db.Entries.AsNoTracking());
    }

    private static bool IsRefusal(Exception error) =>
        error.Message.Contains("be translated") || error.Message.StartsWith("Unable to translate set operation", StringComparison.Ordinal);

    private static string Text<T>(IEnumerable<T> results) =>
        string.Join(" ", results.Select(result => JsonSerializer.Serialize<object>(result, WithFields)).Order(StringComparer.Ordinal));

    private static JsonSerializerOptions WithFields { get; } = new() { IncludeFields = true };

    private void Run(string provider, Func<Ledger, int, Trial> generate) => Run(provider, options => new Ledger(options), generate);

    private void Run(string provider, Func<DbContextOptions, Ledger> open, Func<Ledger, int, Trial> generate)
    {
        using var database = new Database(provider);
        using var db = open(database.Options<DbContext>()).Filled();
        var (right, refused, faults) = (0, 0, new List<string>());
        foreach (var seed in Enumerable.Range(0, Runs))
        {
            var trial = generate(db, seed);
            var expected = trial.InMemory();
            try
            {
                var found = trial.InDatabase();
                right += found == expected ? 1 : 0;
                faults.AddRange(found == expected ? [] : [$"{seed} WRONG {trial.Statement}\n  {found}\n  {expected}"]);
            }
            catch (InvalidOperationException error) when (trial.Source.MayBeRefused && IsRefusal(error))
            {
                refused++;
                output.WriteLine($"{seed} REFUSED {trial.Statement}: {error.Message.ReplaceLineEndings(" ")}");
            }
            catch (Exception error)
            {
                faults.Add($"{seed} THREW {trial.Statement}\n  {error.Message.ReplaceLineEndings(" ")}\n{error.StackTrace.Split('\n')[0]}");
            }
        }

        output.WriteLine($"COUNTS {provider}: {right} right, {refused} refused, {faults.Count} faults");
        faults.ForEach(output.WriteLine);
        faults.Count.ShouldBe(0);
    }

    public sealed record Keys<T>
    {
        public T First { get; init; }

        public T Second { get; init; }
    }

    /// <summary>Has a named filter for each seed. A filter's variables must be members of the context.</summary>
    private sealed class Filtered(DbContextOptions options) : Ledger(options)
    {
        private static readonly List<object> Shared = [];
        private readonly List<object> _variables = Shared;

        public object Variable(int index) => _variables[index];

        public QueryGenerator Generator(int seed) => new(seed + 1_000_000, Member) { HasSubqueries = false };

        private UnaryExpression Member(object value, Type type)
        {
            Shared.Add(value);
            var read = Expression.Call(Expression.Constant(this), nameof(Variable), null, Expression.Constant(Shared.Count - 1));
            return Expression.Convert(read, type);
        }

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            base.OnModelCreating(modelBuilder);
            foreach (var seed in Enumerable.Range(0, Runs))
            {
                modelBuilder.Entity<Entry>().HasQueryFilter($"{seed}", Generator(seed).Filter());
            }
        }
    }
}
