using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Venum.EntityFrameworkCore.Query.Sql;

/// <summary>Compares a date in JSON as .NET does: by its ticks. The databases' own types are less precise, or mind a date's kind.</summary>
internal static class Ticks
{
    private const int WholeSecondsLength = 19;
    private const int FractionLength = 7;

    private static readonly ValueConverter<DateTime, long> s_ofClock =
        new(date => date.Ticks - DateTime.UnixEpoch.Ticks, ticks => DateTime.UnixEpoch.AddTicks(ticks));

    private static readonly ValueConverter<DateTimeOffset, long> s_ofInstant =
        new(date => date.UtcTicks - DateTime.UnixEpoch.Ticks, ticks => DateTimeOffset.UnixEpoch.AddTicks(ticks));

    public static bool AreIn(CoreTypeMapping? mapping) => mapping?.Converter == s_ofClock || mapping?.Converter == s_ofInstant;

    public static RelationalTypeMapping Mapping(Type type, IRelationalTypeMappingSource mappings) =>
        (RelationalTypeMapping)mappings.FindMapping(typeof(long))!.WithComposedConverter(
            type == typeof(DateTime) ? s_ofClock : s_ofInstant);

    /// <summary>The ticks of a date in the database's own form; null for any other value.</summary>
    public static SqlExpression? Of(QuerySql sql, SqlExpression date, RelationalTypeMapping mapping) =>
        date.TypeMapping is not { } own || own.ClrType.WithoutNullable() != mapping.ClrType ? null
        : Choices.LeavesOf(date).Append(date).Any(value => value.TypeMapping?.Converter is not null) ? null
        : sql.Dialect == Dialect.Postgres ? (HoldsTimestamp(own) ? OfTimestamp(sql, date, mapping) : null)
        : own.StoreType.ToUpperInvariant() is "INTEGER" or "REAL" ? null
        : Parse(sql, sql.Cast(date, sql.Mapping<string>()), mapping);

    /// <summary>The ticks of a text such as 2024-01-31T12:00:00.5+01:00, whose fraction and zone may be absent.</summary>
    public static SqlExpression Parse(QuerySql sql, SqlExpression text, RelationalTypeMapping mapping)
    {
        var factory = sql.Factory;
        SqlExpression Text(string function, params SqlExpression[] arguments) => sql.Function<string>(function, arguments);
        SqlExpression Whole(SqlExpression value) => sql.Cast(value, sql.Mapping<long>());

        var tail = Text("substr", text, sql.Constant(WholeSecondsLength + 1));
        var zone = Text("ltrim", tail, sql.Constant(".0123456789"));
        var digits = Text("ltrim", Text("replace", tail, zone, sql.Constant("")), sql.Constant("."));
        var padded = factory.Add(digits, sql.Constant(new string('0', FractionLength)));
        var fraction = Whole(Text("substr", padded, sql.Constant(1), sql.Constant(FractionLength)));

        var clock = Text("substr", text, sql.Constant(1), sql.Constant(WholeSecondsLength));

        // EF Core joins NULL as an empty text, which PostgreSQL would refuse as a date.
        var instant = mapping.Converter == s_ofInstant ? Text("NULLIF", factory.Add(clock, zone), sql.Constant(""))
            : sql.Dialect == Dialect.Sqlite ? clock
            : Text("NULLIF", factory.Add(clock, sql.Constant("Z")), sql.Constant("Z"));
        var seconds = sql.Dialect == Dialect.Sqlite
            ? sql.Function<long>("unixepoch", instant)
            : Whole(sql.Function<double>("date_part", sql.Constant("epoch"), sql.Cast(instant, sql.Mapping<DateTimeOffset>())));
        return sql.Cast(factory.Add(factory.Multiply(seconds, sql.Constant(TimeSpan.TicksPerSecond)), fraction), mapping);
    }

    private static bool HoldsTimestamp(RelationalTypeMapping mapping) =>
        mapping.StoreType.StartsWith("timestamp", StringComparison.Ordinal) || mapping.StoreType == "date";

    // The epoch is a double, too coarse for fractions. Npgsql stores the first and the last date as infinities.
    private static SqlExpression OfTimestamp(QuerySql sql, SqlExpression date, RelationalTypeMapping mapping)
    {
        var factory = sql.Factory;
        SqlExpression Part(string name) => sql.Function<double>("date_part", sql.Constant(name), date);
        SqlExpression Whole(SqlExpression value) => sql.Cast(value, sql.Mapping<long>());
        SqlExpression Limit(DateTime limit) => sql.Constant(limit.Ticks - DateTime.UnixEpoch.Ticks);

        var minuteStart = Whole(factory.Subtract(Part("epoch"), Part("second")));
        var ticks = factory.Add(
            factory.Multiply(minuteStart, sql.Constant(TimeSpan.TicksPerSecond)),
            factory.Multiply(Whole(Part("microseconds")), sql.Constant(TimeSpan.TicksPerMicrosecond)));
        CaseWhenClause[] ranges =
        [
            new(sql.Function<bool>("isfinite", date), ticks),
            new(factory.GreaterThan(Part("epoch"), sql.Constant(0.0)), Limit(DateTime.MaxValue)),
            new(factory.IsNotNull(date), Limit(DateTime.MinValue)),
        ];
        return sql.Cast(factory.Case(ranges, elseResult: null), mapping);
    }
}
