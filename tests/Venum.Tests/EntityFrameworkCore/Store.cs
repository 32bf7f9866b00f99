using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>
/// A new database with the standard rows, some of them rewritten as an earlier or a later program would have stored them.
/// </summary>
internal sealed class Store : IDisposable
{
    private readonly Database _database;

    /// <param name="provider">The database.</param>
    /// <param name="isVersion1">Whether to take the tables and rows from a dump of what the first release wrote.</param>
    public Store(string provider, bool isVersion1 = false)
    {
        _database = new Database(provider);
        using var db = Open();
        if (isVersion1)
        {
            db.GetService<IRelationalDatabaseCreator>().Create();
            db.Run(Version1(provider));
            return;
        }

        db.Database.EnsureCreated();
        db.AddRange(StoreContext.Rows());
        db.AddRange(Light.Values.Select(light => new Signal(light, light.Name.ToUpperInvariant())));
        db.SaveChanges();

        var (json, list) = provider == "SQLite" ? ("", "'[\"Samsung\",\"apple_phone\"]'") : ("::jsonb", "ARRAY['Samsung','apple_phone']");
        db.Run(string.Concat(
            """UPDATE "Sales" SET "Phone" = 'apple_phone' WHERE "Phone" = 'IPhone' AND "Id" > 10;""",
            """UPDATE "Sales" SET "Spare" = 'apple_phone' WHERE "Id" = 5;""",
            """UPDATE "Sales" SET "Delivery" = 'transit' WHERE "Id" = 3;""",
            """UPDATE "Sales" SET "Delivery" = 'lost' WHERE "Id" = 1;""",
            $"""UPDATE "Sales" SET "History" = {list} WHERE "Id" = 2;""",
            $"""UPDATE "Sales" SET "Seen" = '["Nokia", "apple_phone"]'{json}, "Steps" = '["transit", "lost"]'{json} WHERE "Id" = 6;""",
            """UPDATE "Sales" SET "Shape" = '{"Width": 1, "Height": 1, "$type": "Box"}' WHERE "Id" = 1;"""));
    }

    public static string Version1(string provider) =>
        File.ReadAllText(Repository.PathOf($"tests/Venum.Tests/EntityFrameworkCore/Version1/{provider}.sql"));

    public StoreContext Open() => new(_database.Options<StoreContext>());

    public void Dispose() => _database.Dispose();
}
