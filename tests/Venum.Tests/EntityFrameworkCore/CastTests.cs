using System.Linq.Expressions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>A cast through object asks for the stored value. EF Core 11 drops such casts unless Venum keeps them.</summary>
public class CastTests
{
    [Theory]
    [ClassData(typeof(Providers))]
    public void A_name_is_compared_as_text(string provider) =>
        ShouldAgree(provider, e => (string)(object)e.Phone == "IPhone", e => e.Phone is PhoneType.IPhone);

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_name_is_searched_as_text(string provider) =>
        ShouldAgree(provider, e => ((string)(object)e.Level).StartsWith("Se"), e => e.Level is Level.Secret);

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_key_is_ordered_as_a_number(string provider) =>
        ShouldAgree(provider, e => (int)(object)e.Keyed > 25, e => e.Keyed?.Code > 25);

    private static void ShouldAgree(string provider, Expression<Func<Entry, bool>> stored, Func<Entry, bool> inMemory)
    {
        using var database = new Database(provider);
        using var db = new Ledger(database.Options<Ledger>()).Filled();
        db.Entries.Where(stored).Select(e => e.Id).ToList().ShouldBe(Ledger.Rows().Where(inMemory).Select(e => e.Id), ignoreOrder: true);
    }
}
