using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>SQLite always, and PostgreSQL where VENUM_TEST_POSTGRES holds a connection string.</summary>
public sealed class Providers : TheoryData<string>
{
    public Providers() => AddRange(string.IsNullOrEmpty(Database.Postgres) ? ["SQLite"] : ["SQLite", "PostgreSQL"]);
}

/// <summary>An empty database of its own, which is deleted afterwards.</summary>
internal sealed class Database(string provider) : IDisposable
{
#if NET11_0_OR_GREATER
    /// <summary>The tests have no provider of PostgreSQL for EF Core 11.</summary>
    public const string Postgres = null;
#else
    public static readonly string Postgres = Environment.GetEnvironmentVariable("VENUM_TEST_POSTGRES");
#endif

    private readonly string _name = "venum_" + Guid.NewGuid().ToString("N");

    public bool IsSqlite => provider == "SQLite";

    public DbContextOptions<T> Options<T>()
        where T : DbContext
    {
        var builder = new DbContextOptionsBuilder<T>().UseVenum()
            .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning));
        return provider switch
        {
            "SQLite" => builder.UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), _name)}.db;Pooling=False").Options,
#if !NET11_0_OR_GREATER
            "PostgreSQL" =>
                builder.UseNpgsql(new Npgsql.NpgsqlConnectionStringBuilder(Postgres) { Database = _name }.ConnectionString).Options,
#endif
            _ => builder.UseInMemoryDatabase(_name).Options,
        };
    }

    public void Dispose()
    {
        using var db = new DbContext(Options<DbContext>());
        db.Database.EnsureDeleted();
    }
}

/// <summary>Reads and writes a database without Venum.</summary>
internal static class RawSql
{
    public static void Run(this DbContext db, string sql) => db.Database.ExecuteSqlRaw(Escaped(sql));

    /// <summary>The text in a column of the row with an id.</summary>
    public static string Cell(this DbContext db, string table, string column, int id) =>
        db.Texts($"""SELECT CAST("{column}" AS TEXT) AS "Value" FROM "{table}" WHERE "Id" = {id}""").Single();

    public static List<string> Texts(this DbContext db, string sql) => [.. db.Database.SqlQueryRaw<string>(Escaped(sql))];

    /// <summary>Replaces a text in every column that can hold one, as another version of the program would have written it.</summary>
    public static void Respell(this DbContext db, string table, string name, string spelling, string rows = "1 = 1")
    {
        var setters =
            from column in db.Model.GetRelationalModel().Tables.Single(candidate => candidate.Name == table).Columns
            where column.StoreType is "TEXT" or "text" or "text[]" or "jsonb" or "jsonb[]"
            select $"""  "{column.Name}" = CAST(replace(CAST("{column.Name}" AS TEXT), '{name}', '{spelling}') AS {column.StoreType})""";
        db.Run($"""UPDATE "{table}" SET {string.Join(",", setters)} WHERE {rows}""");
    }

    private static string Escaped(string sql) => sql.Replace("{", "{{").Replace("}", "}}");
}
