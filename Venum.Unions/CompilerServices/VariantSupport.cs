using System.ComponentModel;
using Venum.Shapes;
using Venum.Text;
using Venum.Unions;

namespace Venum.CompilerServices;

/// <summary>For generated code: what all variants share.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class VariantSupport
{
    /// <summary>Describes a variant by its cases.</summary>
    public static Description Describe<TVariant>(bool isTaggedByIndex, Func<TVariant, int> indexOf, params VariantCase<TVariant>[] cases) =>
        Description.Of(new VariantShape<TVariant>([.. cases], TagFormat.OfVariants, isTaggedByIndex, indexOf, ErrorOf));

    /// <summary>Describes a named variant that has another format than the default.</summary>
    public static Description DescribeInFormat<TVariant>(
        TagFormat format, Func<TVariant, int> indexOf, params VariantCase<TVariant>[] cases) =>
        Description.Of(new VariantShape<TVariant>([.. cases], format, isTaggedByIndex: false, indexOf, ErrorOf));

    /// <summary>The error of an invalid variant.</summary>
    public static InvalidVariantException Invalid(Type variant, InvalidReason reason, Exception? cause) => new(variant, reason, cause);

    /// <summary>
    /// The error for taking a case that the variant does not hold. The <paramref name="wantedIndex"/> is -1 where only a type was given.
    /// </summary>
    public static InvalidOperationException WrongCase(Type wanted, int wantedIndex, int heldIndex, params Type[] cases) => new(
        $"The variant holds {TypeNames.Of(cases[heldIndex])} (case {heldIndex}), " +
        $"not {TypeNames.Of(wanted)}{(wantedIndex < 0 ? "" : $" (case {wantedIndex})")}. " +
        "Use Match or TryGetValue where the case is not known.");

    /// <summary>The error for choosing a case by a type that none has, or several.</summary>
    public static InvalidOperationException NotOneCase(Type type, params Type[] cases) => new(cases.Contains(type)
        ? $"{TypeNames.Of(type)} is more than one case of the variant. Choose one with its own From method."
        : $"{TypeNames.Of(type)} is no case of the variant. Its cases are {string.Join(", ", cases.Select(TypeNames.Of))}.");

    /// <summary>A clone of the value if it is <see cref="ICloneable"/>, else the value.</summary>
    public static T Clone<T>(T value) => value is ICloneable cloneable ? (T)cloneable.Clone() : value;

    /// <summary>Whether the value is other than null.</summary>
    public static bool IsNotNull<T>(T value) => (typeof(T).IsValueType && !IsNullable<T>.Value) || value is not null;

    /// <summary>Whether the value of a case has another type too. A struct is boxed only where it does.</summary>
    public static bool TryAs<TCase, T>(TCase held, out T value)
    {
        if (Overlap<TCase, T>.IsPossible && held is T found)
        {
            value = found;
            return true;
        }

        value = default!;
        return false;
    }

    /// <summary>The value's text.</summary>
    public static string Print<T>(T value) => IsNotNull(value) ? value!.ToString() ?? "" : "null";

    /// <summary>The value's text in a culture, and in a format unless that is plainly meant for another case.</summary>
    public static string Print<T>(T value, string? format, IFormatProvider? provider)
    {
        try
        {
            return Printing.Of(value, format is null || Printing.WouldHide(format, value) ? null : format, provider);
        }
        catch (FormatException) when (format is not null)
        {
            return Printing.Of(value, format: null, provider);
        }
    }

    /// <summary>
    /// Whether an operand of the type <c>object</c> holds a <typeparamref name="TBoxed"/>. C# prefers a conversion operator to unboxing,
    /// even in <c>x.Equals((object)x)</c>, so the operator must take a value of its own type for what it is.
    /// </summary>
    internal static bool IsBoxed<T, TBoxed>(T operand, out TBoxed boxed)
    {
        if ((typeof(T) == typeof(object) || typeof(T) == typeof(ValueType)) && operand is TBoxed found)
        {
            boxed = found;
            return true;
        }

        boxed = default!;
        return false;
    }

    private static InvalidVariantException ErrorOf<TVariant>(TVariant invalid) =>
        (invalid as IVariant)?.Error ?? new InvalidVariantException(typeof(TVariant), InvalidReason.Uninitialized, null);

    // Unoptimized code boxes a value type to test it for null.
    private static class IsNullable<T>
    {
        public static readonly bool Value = default(T) is null;
    }

    private static class Overlap<TCase, T>
    {
        public static readonly bool IsPossible =
            !typeof(TCase).IsValueType || typeof(T).IsAssignableFrom(Nullable.GetUnderlyingType(typeof(TCase)) ?? typeof(TCase));
    }
}
