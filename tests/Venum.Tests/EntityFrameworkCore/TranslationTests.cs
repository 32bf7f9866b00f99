using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>What the manual promises is translated, and not refused.</summary>
public class TranslationTests
{
    private static readonly Level Top = Level.Top.Instance;

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void Filters_run_in_the_database(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var (noon, level, levels) = (Ledger.Noon, Level.Unrated.Instance, Level.Values.Take(2).ToVenumSet());
        List<PhoneType> withNull = [null, PhoneType.IPhone.Instance];
        List<PhoneType> endsInNull = [.. Enumerable.Repeat(PhoneType.IPhone.Instance, 6), null];
        Expression<Func<Entry, bool>>[] filters =
        [
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Limit > 100,
            e => e.Pay is Pay.Card && (e.Pay as Pay.Card).Last == "o'\"é",
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Fee > 9m,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Active,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Issued > noon,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Expires == noon,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Born.Year == 2000,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Grade >= level,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Backup is Pay.Unheard,
            e => e.Pay != null && e.Pay.Tag == Pay.Tags.Transfer,
            e => e.Levels.IsEmpty,
            e => e.Levels.Overlaps(levels),
            e => e.Levels.Contains(level),
            e => e.Paper.Levels.Contains(e.Keyed),
            e => e.Level.AndAbove.Contains(e.Keyed),
            e => withNull[e.Id % 2] == e.Phone,
            e => e.Keyed != Top,
            e => e.Keyed == e.Level.Next,
            e => withNull.Contains(e.ByCode),
            e => e.History.Contains(level),
            e => e.Paper.History.Contains(level),
            e => e.Paper.Lights.Contains(e.Light),
            e => !e.Paper.Lights.Contains(null),
            e => !endsInNull.Contains(e.Phone),
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Ended == null,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Fee == e.Id % 2 * 10,
            e => e.Pay is Pay.Card && ((Pay.Card)e.Pay).Limit % 20 == e.Price,
        ];
        Array.ForEach(filters, db.ShouldAgreeOn);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    [InlineData("InMemory")]
    public void A_case_is_projected_beside_rows_of_other_cases(string provider) => ShouldAgree(provider, rows => ById(rows).Select(e => new
    {
        Cast = e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Last : null,
        As = e.Pay is Pay.Card ? (e.Pay as Pay.Card).Fee : 0,
        Computed = e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Doubled : 0,
        Date = e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Expires.Offset : default,
        Formatted = e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Token.ToString() + Math.Round(((Pay.Card)e.Pay).Rate) : null,
        Whole = e.Pay is Pay.Transfer ? (Pay.Transfer)e.Pay : null,
        OrNull = e.Pay as Pay.Transfer,
        Guarded = e.Pay == null ? (bool?)null : e.Pay.IsCash,
        InDocument = e.Paper.Pay,
        e.Paper.Count,
        Joined = string.Join("/", e.History),

        // SQLite gets this wrong for a list of any type.
        Twice = provider == "PostgreSQL" ? e.Lights.Concat(e.Lights).Count() : 0,
    }));

    [Theory]
    [ClassData(typeof(Providers))]
    public void Rows_are_sorted_by_a_cases_data(string provider) => ShouldAgree(provider, entries => entries
        .Where(e => e.Pay is Pay.Card)
        .OrderBy(e => ((Pay.Card)e.Pay).Fee)
        .ThenBy(e => ((Pay.Card)e.Pay).Expires)
        .ThenByDescending(e => ((Pay.Card)e.Pay).Grade)
        .ThenBy(e => e.Id)
        .Select(e => e.Id));

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_setter_looks_for_a_constant_in_a_documents_list(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        db.Entries.ExecuteUpdate(set => set.SetProperty(e => e.Text, e => e.Paper.Lights.Contains(Light.Red.Instance) ? "red" : ""));
        db.Entries.Count(e => e.Text == "red").ShouldBe(Ledger.Rows().Count(e => e.Paper.Lights.Contains(Light.Red.Instance)));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Values_of_an_inline_list_take_one_form(string provider) => ShouldAgree(provider, entries => entries
        .Where(e => new[] { e.Phone, e.ByCode }.Distinct().Count() == 1)
        .OrderBy(e => e.Id)
        .Select(e => e.Id));

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_row_that_is_older_than_a_property_has_its_default(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        db.Run("""UPDATE "Entries" SET "Pay" = '{"$type":"Card"}' WHERE "Id" = 1""");
        var old = db.Entries.Where(e => ((Pay.Card)e.Pay).Limit == 0 && ((Pay.Card)e.Pay).Rate == 0 && ((Pay.Card)e.Pay).Grades.IsEmpty);
        old.Select(e => e.Id).ShouldBe([1]);
    }

    [Fact]
    public void Equality_on_a_venum_with_aliases_or_a_fallback_uses_an_index()
    {
        using var database = new Database("SQLite");
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var (level, phone) = (Level.Secret.Instance, PhoneType.IPhone.Instance);
        Expression<Func<Entry, bool>>[] filters = [e => e.Level == level, e => e.Level == Top, e => e.Phone == phone];
        foreach (var filter in filters)
        {
            using var command = db.Entries.Where(filter).CreateDbCommand();
            command.CommandText = "EXPLAIN QUERY PLAN " + command.CommandText;
            command.Connection.Open();
            using var plan = command.ExecuteReader();
            plan.Read();
            plan.GetString(3).ShouldStartWith("SEARCH e USING INDEX", customMessage: command.CommandText);
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_refusal_names_the_users_type_and_a_remedy(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>());
        var paper = Ledger.Rows()[0].Paper;
        (Func<object> Query, string Subject)[] refused =
        [
            (() => db.Entries.Count(e => ((Pay.Card)e.Pay).Doubled > 1), "Doubled cannot be translated to SQL for Card"),
            (() => db.Entries.Count(e => ((Pay.Card)e.Pay).Issued.Year > 1), "for DateTime"),
            (() => db.Entries.Count(e => e.Levels.Any()), "for VenumSet<Level>"),
            (() => db.Entries.Count(e => EF.Functions.Greatest(e.Level, e.Pair.Level) == Top), "for Level"),
            (() => db.Entries.Select(e => new { e.Pay }).Distinct().Count(), "Distinct cannot be translated to SQL for Pay"),
            (() => db.Entries.Count(e => e.Paper == paper), "Equality cannot be translated to SQL for Paper"),
        ];
        foreach (var (query, subject) in refused)
        {
            var message = Should.Throw<InvalidOperationException>(query).Message;
            message.ShouldContain(subject);
            message.ShouldEndWith("go on in memory.");
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Raw_SQL_takes_a_constant_only_for_a_column_of_names(string provider)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        var level = Level.Top.Instance;
        db.Entries.FromSql($"""SELECT * FROM "Entries" WHERE "Level" = {level}""").Count()
            .ShouldBe(Ledger.Rows().Count(e => e.Level == level));
        db.Database.ExecuteSql($"""UPDATE "Entries" SET "Level" = {level} WHERE "Id" = 1""").ShouldBe(1);
        Should.Throw<InvalidOperationException>(() => db.Entries.FromSql($"""SELECT * FROM "Entries" WHERE "Keyed" = {level}""").Count())
            .Message.ShouldContain("Entry.Keyed");
        Should.Throw<InvalidOperationException>(() => db.Database.ExecuteSql($"""UPDATE "Entries" SET "Keyed" = {level}"""))
            .Message.ShouldContain("Entry.Keyed");
    }

    private static IQueryable<Entry> ById(IQueryable<Entry> entries) => entries.OrderBy(e => e.Id);

    private static void ShouldAgree<T>(string provider, Func<IQueryable<Entry>, IQueryable<T>> query)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        query(db.Entries).ToList().ShouldBe(query(Ledger.Rows().AsQueryable()).ToList());
    }
}
