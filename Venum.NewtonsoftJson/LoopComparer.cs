using System.Collections;
using System.Runtime.CompilerServices;
using Venum.Shapes;

namespace Venum.NewtonsoftJson;

/// <summary>
/// The serializer looks for a loop by comparing each value with those around it.
/// A record's own equality would descend to the end of a deep value, and overflow the stack.
/// </summary>
internal sealed class LoopComparer : IEqualityComparer
{
    private static readonly ConditionalWeakTable<Type, StrongBox<bool>> s_descends = [];

    bool IEqualityComparer.Equals(object? x, object? y) => ReferenceEquals(x, y) || (x is not null && !Descends(x) && x.Equals(y));

    public int GetHashCode(object obj) => Descends(obj) ? RuntimeHelpers.GetHashCode(obj) : obj.GetHashCode();

    private static bool Descends(object value) =>
        s_descends.GetValue(value.GetType(), type => new(TypeShape.Of(type) is not null || IsRecord(type))).Value;

    private static bool IsRecord(Type type) => type.GetMethod("op_Equality")?.IsDefined(typeof(CompilerGeneratedAttribute), false) == true;
}
