using System.Collections.Frozen;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Venum.Lookup;
using Venum.Text;

namespace Venum.CompilerServices;

/// <summary>For generated code: finds constants by a <see cref="VenumKeyAttribute"/> property. A null key is never found.</summary>
/// <param name="property">The property's name.</param>
/// <param name="keyOf">Reads the property.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
#pragma warning disable CS8714 // TKey may be nullable; null is kept out of the dictionary.
public sealed class KeyIndex<TVenum, TKey>(string property, Func<TVenum, TKey> keyOf)
    where TVenum : Venum<TVenum>
{
    private const int SmallIntegers = 1024;

    private readonly bool _canBeNull = default(TKey) is null;
    private TVenum?[] _bySmallInteger = [];
    private IntegerTable<TVenum>? _byInteger;
    private FrozenDictionary<TKey, TVenum>? _byOther;

    // The JIT folds this.
    private static bool IsInteger
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TKey) == typeof(int) || typeof(TKey) == typeof(uint)
            || typeof(TKey) == typeof(long) || typeof(TKey) == typeof(ulong)
            || typeof(TKey) == typeof(short) || typeof(TKey) == typeof(ushort)
            || typeof(TKey) == typeof(byte) || typeof(TKey) == typeof(sbyte)
            || typeof(TKey) == typeof(char) || typeof(TKey).IsEnum;
    }

    /// <summary>The constant with this key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TVenum Get(TKey key) => Find(key) ?? throw Unknown(key);

    /// <summary>Finds the constant with this key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet([AllowNull] TKey key, [NotNullWhen(true)] out TVenum? result) => (result = Find(key)) is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(TKey key) =>
        Unsafe.SizeOf<TKey>() == sizeof(byte) ? Unsafe.As<TKey, byte>(ref key)
        : Unsafe.SizeOf<TKey>() == sizeof(ushort) ? Unsafe.As<TKey, ushort>(ref key)
        : Unsafe.SizeOf<TKey>() == sizeof(uint) ? Unsafe.As<TKey, uint>(ref key)
        : Unsafe.As<TKey, ulong>(ref key);

    // Unoptimized code boxes a value type to test it for null, and comparing with default does not.
    private bool IsNull([NotNullWhen(false)] TKey? key) =>
        typeof(TKey).IsValueType ? _canBeNull && EqualityComparer<TKey>.Default.Equals(key, default) : key is null;

    private static string Print(TKey key) => Convert.ToString(key, CultureInfo.InvariantCulture) ?? "";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVenum? Find(TKey? key)
    {
        if (!IsInteger)
        {
            return FindOther(key);
        }

        var (bits, small) = (BitsOf(key!), _bySmallInteger);
        if (bits < (ulong)small.Length)
        {
            return Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(small), (nuint)bits);
        }

        return _byInteger is { } table ? table.Find(bits) : FindOther(key);
    }

    private TVenum? FindOther(TKey? key)
    {
        if (IsNull(key))
        {
            return null;
        }

        return _byOther is not { } constants ? FindFirst(key) : constants.TryGetValue(key, out var constant) ? constant : null;
    }

    private TVenum? FindFirst(TKey key)
    {
        var constants = Collect();
        if (IsInteger)
        {
            IndexIntegers([.. constants.Keys.Select(BitsOf)], [.. constants.Values]);
        }

        _byOther = _byInteger is null ? constants.ToFrozenDictionary() : null;
        return constants.GetValueOrDefault(key);
    }

    // Where all keys are small, the table is asked only for numbers beyond them.
    private void IndexIntegers(ulong[] keys, TVenum[] constants)
    {
        if (keys.Max() < SmallIntegers)
        {
            var small = new TVenum?[keys.Max() + 1];
            for (var index = 0; index < keys.Length; index++)
            {
                small[keys[index]] = constants[index];
            }

            _bySmallInteger = small;
        }

        _byInteger = IntegerTable<TVenum>.TryCreate(keys, constants);
    }

    private Dictionary<TKey, TVenum> Collect()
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

        return constants;
    }

    private ArgumentException Unknown(TKey key)
    {
        var accepted = Messages.List([.. Venum<TVenum>.Values.Select(keyOf).Where(known => known is not null).Select(Print)]);
        var given = Messages.Quote(key is null ? "null" : Print(key));
        return new($"No {TypeNames.Of(typeof(TVenum))} has the {property} {given}. Accepted values: {accepted}.", nameof(key));
    }
}
#pragma warning restore CS8714
