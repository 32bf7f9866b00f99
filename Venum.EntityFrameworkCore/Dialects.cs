using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore;

/// <summary>Tells a provider's dialect.</summary>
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
