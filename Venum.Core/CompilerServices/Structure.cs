using System.ComponentModel;
using System.Text;
using Venum.Structural;

namespace Venum.CompilerServices;

/// <summary>For generated code: compares, hashes and prints the data of a union that has <c>StructuralEquality</c>.</summary>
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

    private static class Plain<T>
    {
        private static readonly Type s_type = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);

        /// <summary>Whether the type holds no other value, so that it need not be boxed or looked into.</summary>
        public static readonly bool Is = Type.GetTypeCode(s_type) != TypeCode.Object
            || s_type == typeof(Guid)
            || s_type == typeof(DateTimeOffset);
    }
}
