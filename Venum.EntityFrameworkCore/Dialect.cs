namespace Venum.EntityFrameworkCore;

/// <summary>The database, as far as looking into JSON goes.</summary>
internal enum Dialect
{
    /// <summary>JSON is stored as text and never looked into.</summary>
    Other,
    Sqlite,
    Postgres,
}
