using System.Runtime.CompilerServices;
using Venum.CompilerServices;
using Venum.Text;

namespace Venum.Collections;

public readonly partial struct VenumSet<T>
{
    /// <summary>The constants that have the names of the flags that are set.</summary>
    /// <exception cref="ArgumentException">A flag has no constant of its name, or the enum lacks <see cref="FlagsAttribute"/>.</exception>
    public static VenumSet<T> FromFlags<TEnum>(TEnum flags)
        where TEnum : struct, Enum
    {
        var given = Flags<TEnum>.BitsOf(flags);
        var (set, covered) = (Empty, 0UL);
        foreach (var (bits, _, ordinal) in Flags<TEnum>.Members)
        {
            if (ordinal is not null && (given & bits) == bits)
            {
                set = set.With(Venum<T>.FromOrdinal(ordinal.Value));
                covered |= bits;
            }
        }

        return given == covered ? set : throw EnumNames<T, TEnum>.NoConstant(Flags<TEnum>.NameOf(given & ~covered), nameof(flags));
    }

    /// <summary>The flags that have the names of the members.</summary>
    /// <exception cref="ArgumentException">A member has no flag of its name, or the enum lacks <see cref="FlagsAttribute"/>.</exception>
    public TEnum ToFlags<TEnum>()
        where TEnum : struct, Enum
    {
        var bits = Flags<TEnum>.BitsOf(default);
        foreach (var constant in this)
        {
            bits |= Flags<TEnum>.BitsOf(EnumNames<T, TEnum>.ToMember(constant));
        }

        return (TEnum)Enum.ToObject(typeof(TEnum), bits);
    }

    private static class Flags<TEnum>
        where TEnum : struct, Enum
    {
        /// <summary>The members that stand for at least one bit.</summary>
        public static readonly (ulong Bits, string Name, int? Ordinal)[] Members =
            [
                .. from pair in EnumNames<T, TEnum>.Pairs
                   let bits = Widen(pair.Value)
                   where bits != 0
                   select (Bits: bits, pair.Name, pair.Ordinal),
            ];

        private static readonly bool s_areFlags = typeof(TEnum).IsDefined(typeof(FlagsAttribute), inherit: false);

        // In an enum that counts 0, 1, 2, 3, the last would pass for two others.
        public static ulong BitsOf(TEnum flags) => s_areFlags ? Widen(flags) : throw new ArgumentException(
            $"{TypeNames.Of(typeof(TEnum))} is no set of flags. Give it [Flags], or convert single members with FromEnum and ToEnum.");

        /// <summary>The narrowest member among these bits, or else their number.</summary>
        public static string NameOf(ulong bits) => Members
            .Where(member => (member.Bits & bits) == member.Bits)
            .Select(member => member.Name)
            .FirstOrDefault(Enum.ToObject(typeof(TEnum), bits).ToString()!);

        // Without the sign, so that a negative flag is one bit.
        private static ulong Widen(TEnum flags) => Unsafe.SizeOf<TEnum>() switch
        {
            sizeof(byte) => Unsafe.As<TEnum, byte>(ref flags),
            sizeof(ushort) => Unsafe.As<TEnum, ushort>(ref flags),
            sizeof(uint) => Unsafe.As<TEnum, uint>(ref flags),
            _ => Unsafe.As<TEnum, ulong>(ref flags),
        };
    }
}
