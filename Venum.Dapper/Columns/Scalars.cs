using System.Data;
using System.Data.Common;
using System.Globalization;
using Dapper;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>Passes plain values to and from a provider. A handler gets them as they are stored, which in SQLite is often text.</summary>
internal static class Scalars
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static void Write(IDbDataParameter parameter, object? value, Type type)
    {
        (parameter as DbParameter)?.ResetDbType();
        parameter.Value = value is Enum ? System.Convert.ChangeType(value, Enum.GetUnderlyingType(type), Invariant) : value ?? DBNull.Value;

        // A provider sees the type in a value, but not in NULL.
#pragma warning disable CS0618 // It is the only way to Dapper's table of types.
        var mapped = value is null ? SqlMapper.LookupDbType(type, parameter.ParameterName, demand: false, out _) : null;
        if (mapped is >= 0 and not DbType.Object and { } known)
#pragma warning restore CS0618
        {
            parameter.DbType = known;
        }
    }

    public static object Convert(object stored, Type type)
    {
        try
        {
            return type.IsInstanceOfType(stored) ? stored : Changed(stored, Nullable.GetUnderlyingType(type) ?? type);
        }
        catch (Exception error) when (error is InvalidCastException or FormatException or OverflowException or ArgumentException)
        {
            var text = Messages.Quote(System.Convert.ToString(stored, Invariant));
            throw new DataException($"The database holds {text}, which is no {TypeNames.Of(type)}. {error.Message}", error);
        }
    }

    public static Array ArrayOf(Type itemType, object?[] items)
    {
        var array = Array.CreateInstance(itemType, items.Length);
        Array.Copy(items, array, items.Length);
        return array;
    }

    private static object Changed(object stored, Type type) => stored switch
    {
        string name when type.IsEnum => Enum.Parse(type, name, ignoreCase: true),
        _ when type.IsEnum => Enum.ToObject(type, Changed(stored, Enum.GetUnderlyingType(type))),
        string text => Parsed(text, type),

        // SQLite has no unsigned numbers.
        long bits when type == typeof(ulong) => unchecked((ulong)bits),
        byte[] bytes when type == typeof(Guid) => new Guid(bytes),
        DateTime date when type == typeof(DateOnly) => DateOnly.FromDateTime(date),
        DateTime { Kind: DateTimeKind.Utc } instant when type == typeof(DateTimeOffset) => new DateTimeOffset(instant),
        DateOnly date when type == typeof(DateTime) => date.ToDateTime(default),
        TimeSpan time when type == typeof(TimeOnly) => TimeOnly.FromTimeSpan(time),
        TimeOnly time when type == typeof(TimeSpan) => time.ToTimeSpan(),
        float or double or decimal when IsInteger(type) && System.Convert.ToDecimal(stored, Invariant) % 1 != 0 =>
            throw new FormatException("It has a fraction."),
        _ => System.Convert.ChangeType(stored, type, Invariant),
    };

    private static bool IsInteger(Type type) => Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64;

    private static object Parsed(string text, Type type) => type switch
    {
        _ when type == typeof(Guid) => Guid.Parse(text),
        _ when type == typeof(decimal) => decimal.Parse(text, NumberStyles.Float, Invariant),
        _ when type == typeof(DateOnly) => DateOnly.Parse(text, Invariant),
        _ when type == typeof(TimeOnly) => TimeOnly.Parse(text, Invariant),
        _ when type == typeof(TimeSpan) => TimeSpan.Parse(text, Invariant),
        _ when type == typeof(DateTime) => DateTime.Parse(text, Invariant, DateTimeStyles.AdjustToUniversal),
        _ when type == typeof(DateTimeOffset) => DateTimeOffset.Parse(text, Invariant, DateTimeStyles.AssumeUniversal),
        _ when type == typeof(Uri) => new Uri(text, UriKind.RelativeOrAbsolute),
        _ => System.Convert.ChangeType(text, type, Invariant),
    };
}
