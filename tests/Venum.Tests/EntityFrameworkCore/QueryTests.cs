using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Each query runs in SQL and over the same rows in memory, and must give the same.</summary>
public class QueryTests
{
    private static readonly VenumSet<PhoneType> Cheap = [PhoneType.Samsung.Instance, PhoneType.Nokia.Instance];

    [Theory]
    [ClassData(typeof(Providers))]
    public void Filters_give_the_rows_that_they_give_in_memory(string provider) => ShouldFilterAsInMemory(provider, isVersion1: false);

    [Theory]
    [ClassData(typeof(Providers))]
    public void So_they_do_in_a_database_of_version_1(string provider) => ShouldFilterAsInMemory(provider, isVersion1: true);

    private static void ShouldFilterAsInMemory(string provider, bool isVersion1)
    {
        using var store = new Store(provider, isVersion1);
        using var db = store.Open();
        var rows = StoreContext.Rows();
        foreach (var run in Enumerable.Range(0, 4))
        {
            var (phone, step) = (PhoneType.Values.ElementAtOrDefault(run), Delivery.Values.ElementAtOrDefault(run));
            var light = Light.Values[run % 3];
            var (limit, wanted, steps) = (run * 200, PhoneType.Values.Skip(run).ToVenumSet(), Delivery.Values.Take(run).ToVenumSet());
            var (list, rating, spare) = (wanted.ToList(), run < 2 ? run : Optional<int>.None, Optional.FromNullable(phone));
            Expression<Func<Sale, bool>>[] filters =
            [
                s => s.Light == light,
                s => s.Phone == phone,
                s => s.Phone == null,
                s => s.Phone == PhoneType.IPhone.Instance,
                s => s.Phone == s.ByCode,
                s => s.ByCode == phone,
                s => s.Delivery == step,
                s => s.Delivery != Delivery.Done.Instance,
                s => s.Light.Equals(light),
                s => (s.Phone ?? s.ByCode) == phone,
                s => s.Phone is PhoneType.IPhone,
                s => s.ByCode is PhoneType.Nokia,
                s => s.Delivery is Delivery.Unknown,
                s => s.Delivery is Delivery.Done,
                s => s.Light < light,
                s => s.Phone >= phone,
                s => phone > s.ByCode,
                s => s.Phone <= s.ByCode,
                s => s.Delivery > step,
                s => s.Light.CompareTo(light) > 0,
                s => s.Light.Name == "Amber",
                s => s.Light.Ordinal > 1,
                s => s.Light.Tag == Light.Tags.Red,
                s => s.Light.ToString().Length == 5,
                s => s.Phone != null && s.Phone.Price > limit,
                s => s.Phone != null && s.Phone.Vendor.StartsWith("Ap"),
                s => s.ByCode != null && s.ByCode.IsPremium,
                s => s.Delivery != null && s.Delivery.Name == Delivery.Names.Done,
                s => wanted.Contains(s.Phone),
                s => wanted.Contains(s.ByCode),
                s => Cheap.Contains(s.Phone),
                s => steps.Contains(s.Delivery),
                s => list.Contains(s.Phone),
                s => s.Seen.Contains(phone),
                s => s.Seen.Contains(s.Phone),
                s => s.Seen.Contains(s.ByCode),
                s => s.Steps.Contains(step),
                s => s.History.Contains(phone),
                s => s.Shape is Shape.Rectangle,
                s => s.Shape == null,
                s => s.Animal is Animal.Pet,
                s => s.Animal is Animal.Pet.Cat,
                s => s.Animal.IsFish,
                s => s.Rating.IsSome,
                s => s.Rating == rating,
                s => s.Rating == Optional<int>.None,
                s => s.Rating == Optional.None,
                s => (s.Id > limit / 100 ? s.Rating : Optional.None) == rating,
                s => s.Spare == spare,
                s => s.Spare.IsSome && s.Spare.Get().Price > limit,
                s => s.Owned.Light > light,
                s => s.Complex.Light == light,
                s => s.Complex.Note == "note",
                s => s.Document.Light < light,
                s => s.Document.Shape is Shape.Circle,
                s => s.Document.Lights.Contains(light),
            ];
            foreach (var filter in filters.Concat(filters.Select(Negated)))
            {
                Should.NotThrow(() => db.Sales.Where(filter).OrderBy(s => s.Id).Select(s => s.Id).ToList(), $"{filter}")
                    .ShouldBe(rows.Where(filter.Compile()).Select(s => s.Id), $"run {run}: {filter}");
            }
        }
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Ordering_grouping_and_projections_agree_with_memory(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        Func<IQueryable<Sale>, IEnumerable<object>>[] queries =
        [
            sales => sales.OrderBy(s => s.Phone).ThenByDescending(s => s.Light).ThenBy(s => s.Id).Select(s => (object)s.Id),
            sales => sales.OrderByDescending(s => (object)s.Delivery).ThenBy(s => s.ByCode).ThenBy(s => s.Id).Select(s => (object)s.Id),
            sales => sales.Select(s => s.Light).Order(),
            sales => sales.Select(s => s.Phone).Distinct().AsEnumerable().Order(),
            sales => sales.GroupBy(s => s.Delivery).Select(g => new { g.Key, Count = g.Count() }).OrderBy(g => g.Key),
            sales => sales.Join(sales, a => a.Phone, b => b.Phone, (a, b) => a.Id * 100 + b.Id)
                .Where(id => id % 4 != 3).OrderBy(id => id).AsEnumerable().Cast<object>(),
            sales => sales.OrderBy(s => s.Id).Select(s => new
            {
                s.Phone,
                s.Light.Name,
                s.Rating,
                s.Spare,
                s.Seen,
                s.Shape,
                IsCat = s.Animal is Animal.Pet.Cat,
                s.Token,
                s.Cell,
                s.Token.IsT0,
                s.ByCode,
                Any = s.Seen.Any(),
            }),
        ];
        foreach (var query in queries)
        {
            query(db.Sales).ToList().ShouldBe(query(StoreContext.Rows().AsQueryable()).ToList());
        }

        db.Signals.OrderBy(s => EF.Property<object>(s, "Id")).Select(s => s.Meaning).ShouldBe(["RED", "AMBER", "GREEN"]);
        db.Signals.OrderBy(s => EF.Property<object>(s, "Meaning")).Select(s => s.Meaning).ShouldBe(["AMBER", "GREEN", "RED"]);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void What_cannot_be_translated_fails_clearly(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        Shape shape = new Shape.Rectangle(1, 1);
        Func<object>[] queries =
        [
            () => db.Sales.Count(s => s.Shape == shape),
            () => db.Sales.Count(s => s.Seen == Cheap),
            () => db.Sales.Max(s => s.Light),
            () => db.Sales.OrderBy(s => s.Spare).ToList(),
            () => db.Sales.GroupBy(s => s.Seen).Count(),
            () => db.Sales.Count(s => s.Seen.Count > 1),
            () => db.Sales.Count(s => s.Token.IsT0),
            () => db.Sales.Count(s => s.Counts.Count > 0),
            () => db.Sales.Count(s => s.Seen.Any()),
        ];
        foreach (var query in queries)
        {
            Should.Throw<InvalidOperationException>(query).Message.ShouldContain("be translated");
        }
    }

    private static Expression<Func<Sale, bool>> Negated(Expression<Func<Sale, bool>> filter) =>
        filter.Update(Expression.Not(filter.Body), filter.Parameters);
}
