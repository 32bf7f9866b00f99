using System.ComponentModel;
using Venum.Text;

namespace Venum.CompilerServices;

/// <summary>For generated code: keeps the data of a constant from changing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ConstantData
{
    /// <summary>Assigns the field of an object that is not, or not yet, a constant's instance.</summary>
    /// <exception cref="InvalidOperationException">It is the instance, and the value is another.</exception>
    public static void Assign<TVenum, TValue>(TVenum owner, string property, ref TValue field, TValue value)
        where TVenum : Venum<TVenum>
    {
        if (!Venum<TVenum>.Table.IsInstance(owner))
        {
            field = value;
        }
        else if (!EqualityComparer<TValue>.Default.Equals(field, value))
        {
            throw new InvalidOperationException(
                $"The {property} of the constant {TypeNames.Of(typeof(TVenum))}.{owner.Name} cannot change. " +
                "Assign another constant instead, or tell the mapper to copy the reference.");
        }
    }
}
