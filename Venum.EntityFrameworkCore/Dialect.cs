using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore;

/// <summary>The database, as far as looking into JSON goes.</summary>
internal enum Dialect
{
    /// <summary>JSON is stored as text and never looked into.</summary>
    Other,
    Sqlite,
    Postgres,
}

internal static class Dialects
{
    public const string Jsonb = "jsonb";

    public static Dialect Of(IEnumerable<IDatabaseProvider> providers) => providers.Single().Name switch
    {
        "Microsoft.EntityFrameworkCore.Sqlite" => Dialect.Sqlite,
        "Npgsql.EntityFrameworkCore.PostgreSQL" => Dialect.Postgres,
        _ => Dialect.Other,
    };
}
