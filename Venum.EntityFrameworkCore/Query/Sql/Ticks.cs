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
        var instant = factory.Add(clock, mapping.Converter == s_ofClock ? sql.Constant("Z") : zone);
        var seconds = sql.Dialect == Dialect.Sqlite
            ? sql.Function<long>("unixepoch", instant)
            : Whole(sql.Function<double>("date_part", sql.Constant("epoch"), sql.Cast(instant, sql.Mapping<DateTimeOffset>())));
        return sql.Cast(factory.Add(factory.Multiply(seconds, sql.Constant(TimeSpan.TicksPerSecond)), fraction), mapping);
    }
}
