using System.ComponentModel;
using System.Text;
using Venum.Structural;

namespace Venum.CompilerServices;

/// <summary>For generated code: compares, hashes and prints the data of a union.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Structure
{
    /// <summary>Whether both are equal, collections by their content.</summary>
    /// <exception cref="InsufficientExecutionStackException">They are nested too deeply.</exception>
    public static bool AreEqual<T>(T left, T right) =>
        Plain<T>.Is ? EqualityComparer<T>.Default.Equals(left, right) : ContentComparer.Instance.Equals(left, right);

    /// <summary>A hash that takes in one more value. Equal values hash alike.</summary>
    /// <exception cref="InsufficientExecutionStackException">The value is nested too deeply.</exception>
    public static int Hash<T>(int soFar, T value) =>
        Plain<T>.Is ? HashCode.Combine(soFar, value) : HashCode.Combine(soFar, ContentComparer.Instance.GetHashCode(value));

    /// <summary>Appends the value, a collection as its items.</summary>
    public static void Print<T>(StringBuilder builder, T value) => ContentPrinter.Print(builder, value);

    /// <summary>Appends the value of a computed property, or "..." if its text would never end.</summary>
    /// <param name="builder">The text so far.</param>
    /// <param name="value">The property's value.</param>
    /// <param name="byContent">Whether a collection prints as its items.</param>
    /// <param name="alwaysRepeats">Whether the property's type says that its value has the property again.</param>
    public static void PrintComputed(StringBuilder builder, object? value, bool byContent, bool alwaysRepeats) =>
        ComputedProperties.Print(builder, value, byContent, alwaysRepeats);

    private static class Plain<T>
    {
        private static readonly Type s_type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

        /// <summary>Whether the type holds no other value, so that it need not be boxed or looked into.</summary>
        public static readonly bool Is = Type.GetTypeCode(s_type) != TypeCode.Object
            || s_type == typeof(Guid)
            || s_type == typeof(DateTimeOffset);
    }
}
