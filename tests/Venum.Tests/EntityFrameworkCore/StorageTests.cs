using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

public class StorageTests
{
    [Theory]
    [ClassData(typeof(Providers))]
    public void Every_type_reads_back_from_current_and_former_names(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        JsonSerializer.Serialize(db.Sales.OrderBy(sale => sale.Id).ToList()).ShouldBe(JsonSerializer.Serialize(StoreContext.Rows()));
        db.ChangeTracker.HasChanges().ShouldBeFalse();
        db.Signals.Find(Light.Amber.Instance).Meaning.ShouldBe("AMBER");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Every_type_is_one_column_in_the_format_of_version_1(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        db.Model.GetRelationalModel().Tables.Select(table => table.Name).ShouldBe(["Sales", "Signals"]);
        var shape = db.Model.FindEntityType(typeof(Sale)).FindProperty(nameof(Sale.Shape));
        shape.GetColumnType().ShouldBe(provider == "SQLite" ? "TEXT" : "jsonb");

        // These are the stored formats of version 1. Later releases must read them.
        string[] columns = ["Light", "ByCode", "Delivery", "Seen", "Shape", "Token", "Rating", "Spare"];
        columns.Select(column => Cell(db, column, id: 20)?.Replace(" ", "")).ShouldBe(
        [
            "Green", "51", "it's\"done\",really", """["Nokia"]""",
            """{"$type":"Circle","Radius":20}""", """{"$type":0,"value":20}""", "0", "Samsung",
        ]);
        Cell(db, "Rating", id: 3).ShouldBeNull();
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_database_of_version_1_opens_whole(string provider)
    {
        using var store = new Store(provider, isVersion1: true);
        using var db = store.Open();
        JsonSerializer.Serialize(db.Sales.OrderBy(sale => sale.Id).ToList()).ShouldBe(JsonSerializer.Serialize(StoreContext.Rows()));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Its_schema_and_its_cells_are_those_that_are_written_today(string provider)
    {
        using var store = new Store(provider, isVersion1: true);
        using var db = store.Open();
        var columns = db.Model.GetRelationalModel().FindTable("Sales", null).Columns;
        List<string> Cells() => [.. columns.Select(column => Cell(db, column.Name, id: 20))];
        var released = Cells();
        db.Sales.ExecuteDelete();
        db.AddRange(StoreContext.Rows());
        db.SaveChanges();
        Cells().ShouldBe(released);
        Store.Version1(provider).ShouldContain(db.Database.GenerateCreateScript().Trim());
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Changes_are_saved_also_when_made_in_place(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        var sale = db.Sales.Single(row => row.Id == 4);
        sale.Counts[Light.Red.Instance].Add(9);
        sale.Counts[Light.Green.Instance] = [];
        sale.History.Add(PhoneType.Nokia.Instance);
        sale.Seen = ~sale.Seen;
        sale.Shape = Shape.Empty.Instance;
        sale.Token = "new";
        sale.Rating = Optional<int>.None;
        sale.Spare = PhoneType.Nokia.Instance;
        db.SaveChanges();
        var iPhones = db.Sales.Where(row => row.Phone is PhoneType.IPhone);
        iPhones.ExecuteUpdate(set => set.SetProperty(row => row.Phone, PhoneType.Nokia.Instance)).ShouldBe(6);

        using var later = store.Open();
        JsonSerializer.Serialize(later.Sales.Single(row => row.Id == 4)).ShouldBe(JsonSerializer.Serialize(sale));
        Cell(later, "Phone", id: 13).ShouldBe("Nokia");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_setter_takes_the_none_that_names_no_type(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        db.Sales.ExecuteUpdate(set => set
            .SetProperty(row => row.Spare, Optional.None)
            .SetProperty(row => row.Rating, row => row.Id == 2 ? row.Id : Optional.None));

        db.Sales.Count(row => row.Spare.IsSome).ShouldBe(0);
        db.Sales.Where(row => row.Rating.IsSome).Select(row => row.Rating).ToList().ShouldBe([2]);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_name_that_reads_as_the_fallback_survives_other_changes(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        var sale = db.Sales.Single(row => row.Id == 1);
        sale.Delivery.ShouldBe(Delivery.Unknown.Instance);
        sale.Light = Light.Green.Instance;
        db.SaveChanges();
        db.Update(sale);
        db.SaveChanges();
        (Cell(db, "Delivery", id: 1), Cell(db, "Light", id: 1)).ShouldBe(("lost", "Green"));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_unknown_stored_value_is_an_error_that_names_it_and_its_type(string provider)
    {
        using var store = new Store(provider);
        using var db = store.Open();
        db.Database.ExecuteSqlRaw("""
            UPDATE "Sales" SET "Light" = 'Blue' WHERE "Id" = 1;
            UPDATE "Sales" SET "ByCode" = 7 WHERE "Id" = 2;
            UPDATE "Sales" SET "Seen" = '["Sony"]' WHERE "Id" = 3;
            """);
        string Error(int id) => Should.Throw<InvalidOperationException>(() => db.Sales.Single(row => row.Id == id)).Message;
        Error(1).ShouldContain("'Blue', which is not a name in Light");
        Error(2).ShouldContain("'7', which is the Code of no PhoneType");
        Error(3).ShouldContain("'Sony' is not a name in PhoneType");
    }

    [Fact]
    public void Only_a_key_can_be_stored()
    {
        var property = new ModelBuilder().Entity<Sale>().Property(row => row.Phone);
        Should.Throw<ArgumentException>(() => property.StoreByKey(phone => phone.Price)).Message.ShouldContain("[VenumKey]");
    }

    private static string Cell(StoreContext db, string column, int id) => db.Cell("Sales", column, id);
}
