using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>A case's date beside dates that the database holds or computes.</summary>
public class DateTests
{
    [Theory]
    [ClassData(typeof(Providers))]
    public void Only_what_has_expired_is_deleted(string provider) => With(provider, db =>
    {
        var card = Ledger.Rows().Select(row => row.Pay).OfType<Pay.Card>().First();
        Pay running = card with { Issued = DateTime.UtcNow.AddDays(2) };
        db.Entries.Where(e => e.Id <= 3).ExecuteUpdate(set => set.SetProperty(e => e.Pay, running));

        db.Entries.Where(e => ((Pay.Card)e.Pay).Issued < DateTime.UtcNow).ExecuteDelete();

        db.Entries.Where(e => e.Pay is Pay.Card).Select(e => e.Id).ShouldBe([1, 2, 3], ignoreOrder: true);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_clock_is_read_each_time_the_query_runs(string provider) => With(provider, db =>
    {
        var card = Ledger.Rows().Select(row => row.Pay).OfType<Pay.Card>().First();
        int Running() => db.Entries.Count(e => ((Pay.Card)e.Pay).Expires > DateTimeOffset.UtcNow);
        Running().ShouldBe(0);

        Pay expired = card with { Expires = DateTimeOffset.UtcNow };
        db.Entries.ExecuteUpdate(set => set.SetProperty(e => e.Pay, expired));
        Running().ShouldBe(0);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Today_is_the_programs_day_and_not_the_databases(string provider) => With(provider, db =>
    {
        using var command = db.Entries.Where(e => ((Pay.Card)e.Pay).Born < DateOnly.FromDateTime(DateTime.Today)).CreateDbCommand();
        command.CommandText.ShouldNotContain("now");
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void Lists_of_dates_compare_as_in_memory(string provider) => With(provider, db =>
    {
        List<DateTime> dates = [Ledger.Noon, Ledger.Noon.AddTicks(1)];
        Expression<Func<Entry, bool>>[] filters =
        [
            e => e.Pay is Pay.Card && dates.Contains(((Pay.Card)e.Pay).Issued),
            e => e.Pay is Pay.Card && dates.Any(date => date < ((Pay.Card)e.Pay).Issued),
            e => e.Pay is Pay.Card && new[] { e.Created, e.Created.AddDays(1) }.Contains(((Pay.Card)e.Pay).Issued),
            e => e.Pay is Pay.Card && new[] { DateTime.UtcNow, e.Created.AddDays(1) }.All(date => date > ((Pay.Card)e.Pay).Issued),
        ];
        Array.ForEach(filters, db.ShouldAgreeOn);
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_column_is_looked_for_among_the_dates_of_cases(string provider) => With(provider, db =>
    {
        static IQueryable<int> Ids(IQueryable<Entry> all) => all
            .Where(e => all.Where(other => other.Pay is Pay.Card).Select(other => ((Pay.Card)other.Pay).Issued).Contains(e.Created))
            .Select(e => e.Id);
        Ids(db.Entries).ShouldNotBeEmpty();
        Ids(db.Entries).ShouldBe(Ids(Ledger.Rows().AsQueryable()), ignoreOrder: true);
        db.ShouldAgreeOn(e => e.Pay is Pay.Card && new[] { ((Pay.Card)e.Pay).Issued, ((Pay.Card)e.Pay).Ended }.Contains(e.Closed));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_first_and_the_last_day_compare_too(string provider) => With(provider, db =>
    {
        var card = Ledger.Rows().Select(row => row.Pay).OfType<Pay.Card>().First();
        foreach (var day in new[] { DateOnly.MinValue, DateOnly.MaxValue })
        {
            Pay born = card with { Born = day };
            db.Entries.Where(e => e.Id == 1).ExecuteUpdate(set => set.SetProperty(e => e.Pay, born).SetProperty(e => e.Due, day));

            db.Entries.Single(e => ((Pay.Card)e.Pay).Born == day && ((Pay.Card)e.Pay).Born == e.Due).Id.ShouldBe(1);
        }
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void The_first_and_the_last_date_compare_too(string provider) => With(provider, db =>
    {
        var cards = db.Entries.Where(e => e.Pay is Pay.Card);
        var (first, last) = (DateTime.MinValue, DateTime.MaxValue);
        db.Entries.ExecuteUpdate(set => set.SetProperty(e => e.Created, first).SetProperty(e => e.Closed, last));

        cards.Count(e => ((Pay.Card)e.Pay).Issued > e.Created && ((Pay.Card)e.Pay).Issued < e.Closed).ShouldBe(cards.Count());
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_compiled_query_converts_its_argument_as_CSharp_does(string provider) => With(provider, db =>
    {
        var count = EF.CompileQuery((Ledger ledger, DateTime limit) => ledger.Entries.Count(e => ((Pay.Card)e.Pay).Expires <= limit));
        count(db, Ledger.Noon).ShouldBe(Ledger.Rows().Count(e => e.Pay is Pay.Card card && card.Expires <= Ledger.Noon));
    });

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_conversion_of_a_column_that_needs_a_time_zone_is_refused(string provider) => With(provider, db =>
        Should.Throw<InvalidOperationException>(() => db.Entries.Count(e => ((Pay.Card)e.Pay).Expires == e.Created))
            .Message.ShouldContain("be translated"));

    private static void With(string provider, Action<Ledger> test)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        test(db);
    }
}
