using System.Linq.Expressions;
using System.Reflection;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Calls that the rewriter puts into a query for the translator to find. They also run, for a projection that is evaluated in memory.</summary>
internal static class VenumQuery
{
    /// <summary>The value, which in SQL is under its current name whatever spelling is stored.</summary>
    public static T Current<T>(T value) => value;

    /// <summary>The value, which in SQL is its current name even if the column holds keys.</summary>
    public static T ByName<T>(T value) => value;

    /// <summary>The value, which has no translation. Npgsql would take any member of a jsonb column for a JSON property.</summary>
    public static T OnlyInMemory<T>(object? value) => (T)value!;

    /// <summary>The ordinal, or -1 for null.</summary>
    public static int Rank(object? value) => value?.GetType().AsVenum()?.CaseOf(value).Index ?? -1;

    /// <summary>What to sort by, for a key whose type only the model knows.</summary>
    public static object? SortKey(object? value) => value;

    public static bool Is<T>(object? value) => value is T;

    public static MethodCallExpression Call(string name, Expression argument, params Type[] typeArguments) =>
        Expression.Call(typeof(VenumQuery), name, typeArguments, argument);

    public static bool IsMarker(this MethodInfo method, string name) => method.DeclaringType == typeof(VenumQuery) && method.Name == name;
}
