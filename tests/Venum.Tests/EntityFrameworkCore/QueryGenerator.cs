using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Query;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Makes random expressions over a row of the ledger. None of them throws in memory.</summary>
/// <param name="seed">The seed.</param>
/// <param name="variable">Gives a value as an expression that EF Core makes a parameter of.</param>
internal sealed class QueryGenerator(int seed, Func<object, Type, Expression> variable = null)
{
    private static readonly LambdaExpression[] Places =
    [
        Of(e => e.Light), Of(e => e.Phone), Of(e => e.ByCode), Of(e => e.ByVendor),
        Of(e => e.Pair.Phone), Of(e => e.Other.Phone), Of(e => e.Paper.Coded),
        Of(e => e.Level), Of(e => e.Keyed), Of(e => e.Pair.Level), Of(e => e.Paper.Level),
        Of(e => e.Maybe), Of(e => e.Spare), Of(e => e.Count),
        Of(e => e.Paper.Count), Of(e => e.Levels), Of(e => e.Phones), Of(e => e.Paper.Levels), Of(e => e.Pay), Of(e => e.Paper.Pay),
        Of(e => e.History), Of(e => e.Owned), Of(e => e.Lights), Of(e => e.Paper.Lights), Of(e => e.Paper.History),
    ];

    private static readonly LambdaExpression[] Computed =
    [
        Of(e => e.Level.Next),
        Of(e => e.Keyed == null ? null : e.Keyed.Next),
        Of(e => e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Grade : null),
        Of(e => e.Maybe.IsSome ? e.Maybe.Get() : null),
        Of(e => e.Spare.IsSome ? e.Spare.Get() : null),
        Of(e => e.History.Count > 0 ? e.History[0] : null),
        Of(e => (Optional<Level>)e.Keyed),
        Of(e => (Optional<PhoneType>)e.ByCode),
        Of(e => e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Pin : e.Count),
        Of(e => e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Grades : e.Levels),
        Of(e => e.Pay is Pay.Card ? ((Pay.Card)e.Pay).Backup : e.Pay),
    ];

    private static readonly Expression<Func<Level, bool>>[] LevelTests =
    [
        a => a is Level.Secret,
        a => a is Level.Unrated,
        a => a as Level.Top != null,
        a => a is Level.Secret && ((Level.Secret)a).Years > 1,
        a => a != null && a.Code < 25,
        a => a != null && (int)a == 20,
        a => a != null && "x" + a == "xSecret",
    ];

    private static readonly Expression<Func<Pay, bool>>[] PayTests =
    [
        p => p is Pay.Card,
        p => p is Pay.Transfer,
        p => p is Pay.Unheard,
        p => p == null,
        p => p as Pay.Cash == null,
        p => p != null && p.IsCash,
        p => p != null && p.Tag == Pay.Tags.Transfer,
        p => p != null && p.Tag > Pay.Tags.Transfer,
        p => p is Pay.Transfer && ((Pay.Transfer)p).Limit == null,
    ];

    private static readonly Expression<Func<Pay, bool>> WholePayTest = p => p == Pay.Cash.Instance;

    private static readonly Expression<Func<Pay.Card, bool>>[] CardTests =
    [
        c => c.Address != null && c.Address.City == "Oslo",
        c => c.Rate / 4 == 0.5,
        c => c.Fee * 2 > 2.1m,
    ];

    private static readonly Expression<Func<Entry, Pair, bool>>[] PairTests = [(e, p) => e.Pair == p, (e, p) => e.Other != p];

    private readonly Random _random = new(seed);

    public static ParameterExpression Row { get; } = Expression.Parameter(typeof(Entry), "e");

    /// <summary>Stands for the table in a subquery.</summary>
    public static ParameterExpression Table { get; } = Expression.Parameter(typeof(IQueryable<Entry>), "all");

    /// <summary>That provider compares no complex types, and translates little on lists.</summary>
    public bool IsInMemory { get; init; }

    public bool HasSubqueries { get; init; } = true;

    /// <summary>Whether a form was generated that the manual lists as refused.</summary>
    public bool MayBeRefused { get; private set; }

    /// <summary>Whether a case's date was used, which a projection reads in memory.</summary>
    public bool ReadsDate { get; private set; }

    /// <summary>The expression with a table for its subqueries.</summary>
    public static T Over<T>(IQueryable<Entry> table, T expression)
        where T : Expression => (T)ReplacingExpressionVisitor.Replace(Table, table.Expression, expression);

    public T Any<T>(params T[] values) => values[_random.Next(values.Length)];

    public static Expression<Func<Entry, T>> Lambda<T>(Expression body) => Expression.Lambda<Func<Entry, T>>(body, Row);

    public Expression<Func<Entry, bool>> Filter() => Lambda<bool>(Test(depth: 2));

    /// <summary>A property of the row that can be assigned.</summary>
    public Expression Place<T>() => Inline(Any([.. Places.Where(place => place.ReturnType == typeof(T))]), Row);

    /// <summary>A value that depends on the row.</summary>
    public Expression Stored<T>(int depth = 1) => _random.Next(depth > 0 ? 8 : 6) switch
    {
        6 => Expression.Condition(Test(0), Value<T>(0), Stored<T>(0)),
        7 when !typeof(T).IsValueType => Expression.Coalesce(Stored<T>(0), Value<T>(0)),
        _ => Inline(Any([.. Places.Concat(Computed).Where(place => place.ReturnType == typeof(T))]), Row),
    };

    public Expression Value<T>(int depth = 1) => _random.Next(2) == 0 ? Stored<T>(depth) : Local(Sample<T>());

    private static Expression<Func<Entry, T>> Of<T>(Expression<Func<Entry, T>> place) => place;

    private static Expression Inline(LambdaExpression template, params Expression[] arguments) =>
        new ReplacingExpressionVisitor([.. template.Parameters], arguments).Visit(template.Body);

    // A static field becomes a constant of its own type, with a cast.
    private Expression Local<T>(T value) => _random.Next(4) switch
    {
        0 => Expression.Constant(value, typeof(T)),
        1 when value is not (null or ValueType) => Expression.Convert(Expression.Constant(value), typeof(T)),
        _ => Variable(value),
    };

    private T Sample<T>() => (T)(typeof(T) switch
    {
        var type when type == typeof(Light) => Any([.. Light.Values, null]),
        var type when type == typeof(PhoneType) => Any([.. PhoneType.Values, null]),
        var type when type == typeof(Level) => Any([.. Level.Values, null]),
        var type when type == typeof(Optional<Level>) => (Optional<Level>)Sample<Level>(),
        var type when type == typeof(Optional<PhoneType>) => (Optional<PhoneType>)Sample<PhoneType>(),
        var type when type == typeof(Optional<int>) => Any<Optional<int>>(Optional<int>.None, 0, 1),
        var type when type == typeof(VenumSet<Level>) => Several<Level>().OfType<Level>().ToVenumSet(),
        var type when type == typeof(VenumSet<PhoneType>) => Several<PhoneType>().OfType<PhoneType>().ToVenumSet(),
        _ => (object)Any(Pay.Cash.Instance, new Pay.Transfer("new", 1)),
    });

    private List<T> Several<T>() => [.. Enumerable.Range(0, Any(0, 1, 2, 3, 7)).Select(_ => Sample<T>())];

    // A test that gives NULL where it should give false shows only under a negation.
    private Expression Test(int depth) => _random.Next(3) == 0 ? Expression.Not(Positive(depth)) : Positive(depth);

    private Expression Positive(int depth) => _random.Next(-4, depth > 0 ? 14 : 12) switch
    {
        -4 or -3 => CardTest(Stored<Pay>(0)),
        < 0 => DataTest(),
        0 => VenumTest<Light>(depth),
        1 or 2 => VenumTest<PhoneType>(depth),
        3 or 4 => VenumTest<Level>(depth),
        5 => Any(SetTest<Level>, SetTest<PhoneType>)(depth),
        6 => Any(ListTest<Level>, ListTest<PhoneType>, ListTest<Light>)(depth),
        7 => Any(OptionalTest<Level>, OptionalTest<PhoneType>, OptionalTest<int>)(depth),
        8 => Inline(Any(LevelTests), Stored<Level>(depth)),
        9 => Inline(_random.Next(12) == 0 ? Refusable(WholePayTest) : Any(PayTests), Stored<Pay>(depth)),
        10 => CardTest(Stored<Pay>(0)),
        11 when IsInMemory => CardTest(Place<Pay>()),
        11 => Inline(Any(PairTests), Row, Variable(Ledger.Rows()[_random.Next(40)].Pair)),
        12 => Expression.AndAlso(Test(depth - 1), Test(depth - 1)),
        _ => Expression.OrElse(Test(depth - 1), Test(depth - 1)),
    };

    public T Refusable<T>(T form)
    {
        MayBeRefused = true;
        return form;
    }

    private Expression Plain(Type type) => Inline(
        Any([.. PlainValues.Of(type).Where(value => HasSubqueries || !value.Body.ToString().Contains("all."))]), Row, Table);

    private Expression DataTest() => Inline(
        Any<Expression<Func<Level, Optional<int>, int, string, bool>>>(
            (level, count, number, text) => level != null && level.Code >= number,
            (level, count, number, text) => level != null && level.Name == text,
            (level, count, number, text) => level != null && text != level.Next.Name,
            (level, count, number, text) => count == number,
            (level, count, number, text) => count.IsSome && number > count.Get() * 10),
        Stored<Level>(0), Stored<Optional<int>>(0), Plain(typeof(int)), Plain(typeof(string)));

    private Expression Variable<T>(T value) =>
        variable?.Invoke(value, typeof(T)) ?? Expression.Field(Expression.Constant(new StrongBox<T>(value)), "Value");

    private Expression VenumTest<T>(int depth)
        where T : Venum<T>
    {
        var (left, right) = (Stored<T>(depth), Value<T>(depth));
        (left, right) = _random.Next(4) == 0 ? (right, left) : (left, right);
        var form = _random.Next(4);

        // EF Core translates no lambda inside an inline array.
        MayBeRefused |= (IsInMemory && form == 3) || (form == 2 && right.ToString().Contains("=>"));
        return form switch
        {
            0 => Expression.Equal(left, right),
            1 => Expression.NotEqual(left, right),
            2 => Inline(
                Any<Expression<Func<T, T, bool>>>(
                    (a, b) => a < b, (a, b) => a >= b, (a, b) => Equals(a, b), (a, b) => new[] { b, null }.Contains(a)),
                left, right),
            _ => Inline(
                Any<Expression<Func<T, T, List<T>, bool>>>(
                    (a, b, list) => list.Contains(a), (a, b, list) => list.Any(x => x == a || x == b), (a, b, list) => list.All(x => x > a),
                    (a, b, list) => a != null && a.CompareTo(b) > 0, (a, b, list) => a != null && b != null && a.Name == b.Name),
                Stored<T>(0), Stored<T>(0), Variable(Several<T>())),
        };
    }

    private Expression SetTest<T>(int depth)
        where T : Venum<T> => Inline(
        _random.Next(12) == 0 ? Refusable<Expression<Func<VenumSet<T>, VenumSet<T>, T, List<T>, bool>>>((a, b, x, list) => a == b) :
        Any<Expression<Func<VenumSet<T>, VenumSet<T>, T, List<T>, bool>>>(
            (a, b, x, list) => a.Contains(x),
            (a, b, x, list) => a.IsEmpty,
            (a, b, x, list) => a.Overlaps(b),
            (a, b, x, list) => b.Overlaps(a),
            (a, b, x, list) => a.Overlaps(list),
            (a, b, x, list) => b.Contains(x)),
        Stored<VenumSet<T>>(depth), Value<VenumSet<T>>(0), Value<T>(0), Variable(Several<T>().OfType<T>().ToList()));

    private Expression ListTest<T>(int depth)
        where T : Venum<T> => Inline(
        _random.Next(3) == 0 ? (List<T> a, T x, List<T> list) => a.Contains(x) : Refusable(Any<Expression<Func<List<T>, T, List<T>, bool>>>(
            (a, x, list) => a.Any(item => item > x),
            (a, x, list) => a.Intersect(list).Any(),
            (a, x, list) => a.Except(list).Count() == 1,
            (a, x, list) => a.All(item => list.Contains(item)),
            (a, x, list) => list.Any(item => a.Contains(item)),
            (a, x, list) => a.Count(item => item != x) > 1)),
        Place<List<T>>(), Value<T>(depth), Variable(Several<T>().OfType<T>().ToList()));

    private Expression OptionalTest<T>(int depth) => Inline(
        Any<Expression<Func<Optional<T>, Optional<T>, bool>>>(
            (a, b) => a == b,
            (a, b) => b != a,
            (a, b) => a.Equals(b),
            (a, b) => a.IsSome,
            (a, b) => a.IsNone == b.IsSome),
        Stored<Optional<T>>(depth), Value<Optional<T>>(0));

    private BinaryExpression CardTest(Expression pay)
    {
        var card = Any(Expression.Convert(pay, typeof(Pay.Card)), Expression.TypeAs(pay, typeof(Pay.Card)));
        var sample = Any([.. Ledger.Rows().Select(row => row.Pay).OfType<Pay.Card>()]);
        var name = Any(
            "Last", "Limit", "Fee", "Active", "Rate", "Issued", "Issued", "Ended", "Expires", "Born", "Token", "Day", "Doubled");
        var (data, value) = (Expression.Property(card, name), typeof(Pay.Card).GetProperty(name).GetValue(sample));
        var local = _random.Next(2) == 0 ? Expression.Constant(value, data.Type) : (Expression)Expression.Property(Variable(sample), name);
        var other = PlainValues.Of(data.Type).Length > 0 && _random.Next(3) > 0 ? Plain(data.Type) : local;
        var (left, right) = _random.Next(3) == 0 ? (other, data) : ((Expression)data, other);
        var comparison = name is "Last" or "Active" or "Token" or "Day"
            ? Any(ExpressionType.Equal, ExpressionType.NotEqual)
            : Any(ExpressionType.Equal, ExpressionType.LessThan, ExpressionType.GreaterThanOrEqual);
        var isFixed = _random.Next(8) == 0;
        var test = isFixed ? Inline(Any(CardTests), card) : Expression.MakeBinary(comparison, left, right);

        // SQLite cannot order the values of a DateTimeOffset column.
        MayBeRefused |= !isFixed && (name == "Doubled" || (comparison != ExpressionType.Equal && other.ToString().Contains("Seen")));
        ReadsDate |= !isFixed && (name is "Issued" or "Ended" or "Expires");
        return Expression.AndAlso(Expression.TypeIs(pay, typeof(Pay.Card)), test);
    }
}
