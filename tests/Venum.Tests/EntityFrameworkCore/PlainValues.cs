using System.Linq.Expressions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Values that EF Core translates without Venum, to stand opposite one of Venum's in a comparison.</summary>
/// <remarks>Each gives the same in memory and in both databases. The clock is days away from every stored date.</remarks>
internal static class PlainValues
{
    private static readonly Expression<Func<Entry, IQueryable<Entry>, DateTime>>[] Dates =
    [
        (e, all) => DateTime.UtcNow, (e, all) => DateTime.Today, (e, all) => DateTime.Now.AddYears(-900),
        (e, all) => DateTime.UtcNow - TimeSpan.FromDays(3), (e, all) => DateTime.UtcNow.AddDays(e.Id * -200),
        (e, all) => e.Created, (e, all) => e.Created.AddDays(1), (e, all) => e.Created.Date, (e, all) => e.Created.AddHours(e.Id % 2 * 24),
        (e, all) => e.Closed ?? e.Created.AddDays(-1), (e, all) => e.Id > 20 ? DateTime.UtcNow : Ledger.Noon,
        (e, all) => e.Id > 20 ? e.Created.AddDays(1) : e.Created, (e, all) => e.Paper.Filed,
        (e, all) => new[] { e.Created, e.Created.AddDays(-1) }.Min(),
        (e, all) => all.Where(other => other.Id <= e.Id).Max(other => other.Created),
        (e, all) => all.Where(other => other.Id >= e.Id).OrderBy(other => other.Id).Select(other => other.Created.AddDays(1)).First(),
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, DateTime?>>[] DatesOrNull =
    [
        (e, all) => e.Closed, (e, all) => e.Created, (e, all) => DateTime.UtcNow, (e, all) => e.Id > 20 ? e.Closed : null,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, DateTimeOffset>>[] Instants =
    [
        (e, all) => DateTimeOffset.UtcNow, (e, all) => DateTimeOffset.Now.AddYears(-900), (e, all) => DateTime.UtcNow,
        (e, all) => e.Seen, (e, all) => e.Id > 20 ? e.Seen : DateTimeOffset.UnixEpoch,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, DateOnly>>[] Days =
    [
        (e, all) => DateOnly.FromDateTime(e.Created), (e, all) => e.Due, (e, all) => e.Due.AddDays(1),
        (e, all) => DateOnly.FromDateTime(DateTime.Today),
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, int>>[] Integers =
    [
        (e, all) => e.Id * 10, (e, all) => e.Id % 2, (e, all) => Math.Abs(e.Id - 21), (e, all) => e.Text.Length * 5,
        (e, all) => e.Created.Day + 1, (e, all) => all.Count(other => other.Id <= e.Id) * 10,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, string>>[] Texts =
    [
        (e, all) => e.Text, (e, all) => e.Text.Trim(), (e, all) => e.Text.TrimEnd() + "", (e, all) => e.Text.Replace("x", "e"),
        (e, all) => all.Where(other => other.Id >= e.Id).OrderBy(other => other.Id).Select(other => other.Text.Trim()).First(),
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, decimal>>[] Decimals =
    [
        (e, all) => e.Price, (e, all) => e.Price * 11, (e, all) => e.Price + 1.0m, (e, all) => e.Id % 2 * 10,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, double>>[] Doubles =
    [
        (e, all) => e.Id / 10.0, (e, all) => Math.Floor(e.Id / 10.0), (e, all) => e.Id % 3,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, bool>>[] Truths =
    [
        (e, all) => e.Id > 20, (e, all) => e.Closed == null,
    ];

    private static readonly Expression<Func<Entry, IQueryable<Entry>, DayOfWeek>>[] Weekdays =
    [
        (e, all) => e.Created.DayOfWeek, (e, all) => (DayOfWeek)(e.Id % 5),
    ];

    private static readonly ILookup<Type, LambdaExpression> All =
        new LambdaExpression[][] { Dates, DatesOrNull, Instants, Days, Integers, Texts, Decimals, Doubles, Truths, Weekdays }
            .SelectMany(values => values)
            .ToLookup(value => value.ReturnType);

    /// <summary>Functions of a row and of its table.</summary>
    public static LambdaExpression[] Of(Type type) => [.. All[type]];
}
