using System.Collections.Frozen;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Venum.Text;

namespace Venum.CompilerServices;

/// <summary>For generated code: finds constants by a <see cref="VenumKeyAttribute"/> property. A constant whose key is null is never found.</summary>
/// <param name="property">The property's name.</param>
/// <param name="keyOf">Reads the property.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CS8714 // TKey may be nullable; null is kept out of the dictionary.
public sealed class KeyIndex<TVenum, TKey>(string property, Func<TVenum, TKey> keyOf)
    where TVenum : Venum<TVenum>
{
    private FrozenDictionary<TKey, TVenum>? _constants;

    /// <summary>The constant with this key.</summary>
    public TVenum Get(TKey key) => TryGet(key, out var result) ? result : throw new ArgumentException(
        $"No {TypeNames.Of(typeof(TVenum))} has the {property} {Messages.Quote(Print(key))}. " +
        $"Accepted values: {Messages.List([.. Venum<TVenum>.Values.Select(keyOf).Where(known => known is not null).Select(Print)])}.",
        nameof(key));

    /// <summary>Finds the constant with this key.</summary>
    public bool TryGet([AllowNull] TKey key, [NotNullWhen(true)] out TVenum? result)
    {
        result = null;
        return !IsNull(key) && (_constants ??= Build()).TryGetValue(key, out result);
    }

    // Unoptimized code boxes a value type to test it for null, and comparing with default does not.
    private static bool IsNull([NotNullWhen(false)] TKey? key) => NullKey.Exists && EqualityComparer<TKey>.Default.Equals(key, default);

    private static string Print(TKey key) => key is null ? "null" : Convert.ToString(key, CultureInfo.InvariantCulture) ?? "";

    private FrozenDictionary<TKey, TVenum> Build()
    {
        var constants = new Dictionary<TKey, TVenum>();
        foreach (var constant in Venum<TVenum>.Values)
        {
            if (keyOf(constant) is { } key && !constants.TryAdd(key, constant))
            {
                throw new InvalidOperationException(
                    $"{constants[key].Name} and {constant.Name} of {TypeNames.Of(typeof(TVenum))} both have the {property} " +
                    $"{Messages.Quote(Print(key))}. Give each its own, or remove [VenumKey].");
            }
        }

        return constants.ToFrozenDictionary();
    }

    private static class NullKey
    {
        public static readonly bool Exists = default(TKey) is null;
    }
}
#pragma warning restore CS8714
