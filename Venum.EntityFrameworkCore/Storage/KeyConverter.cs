using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Stores a venum by one of its keys.</summary>
internal sealed class KeyConverter<T, TKey>(Expression<Func<T, TKey>> key) : ValueConverter<T, TKey>(key, Reader(key))
{
    private static Expression<Func<TKey, T>> Reader(Expression<Func<T, TKey>> key)
    {
        if (typeof(T).AsVenum() is not { } venum
            || key.Body is not MemberExpression { Expression: ParameterExpression, Member: PropertyInfo property }
            || !IsKey(property))
        {
            throw new ArgumentException(
                $"'{key}' does not select a [VenumKey] property of a venum. Mark the property, and pass it as in 'v => v.Code'.",
                nameof(key));
        }

        var constants = new Dictionary<object, T>();
        foreach (var constant in Enumerable.Range(0, venum.Cases.Count).Select(venum.GetConstant))
        {
            if (property.GetValue(constant) is not { } value || !constants.TryAdd(value, (T)constant))
            {
                throw new ArgumentException(
                    $"The {property.Name} of {TypeNames.Of(typeof(T))}.{constant} is null or not unique, " +
                    "so it could not be read back. Give it a key of its own.",
                    nameof(key));
            }
        }

        Func<TKey, T> read = stored => constants.TryGetValue(stored!, out var constant) ? constant
            : venum.Fallback is { } fallback ? (T)venum.GetConstant(fallback.Index)
            : throw new InvalidOperationException(
                $"The database holds {Messages.Quote(Convert.ToString(stored, CultureInfo.InvariantCulture))}, " +
                $"which is the {property.Name} of no {TypeNames.Of(typeof(T))}. " +
                "Update the row, or mark a constant with [VenumFallback].");
        return stored => read(stored);
    }

    private static bool IsKey(PropertyInfo property) => property.IsDefined(typeof(VenumKeyAttribute))
        || typeof(T).GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .SelectMany(constructor => constructor.GetParameters())
            .Any(parameter => parameter.Name == property.Name && parameter.IsDefined(typeof(VenumKeyAttribute)));
}
