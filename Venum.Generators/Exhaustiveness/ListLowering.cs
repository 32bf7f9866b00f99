using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Turns a list pattern into tests of a length and of elements.</summary>
internal sealed class ListLowering(PatternLowering patterns, PartSlots slots)
{
    public Formula Lower(IListPatternOperation list, Slot slot)
    {
        var size = list.LengthSymbol ?? throw new UndecidedException();
        var length = slots.Member(slot, list.NarrowedType.WithoutNullable(), size);

        // A type that serves as a list vouches for its length, unless that is plain data which anyone may set.
        length.IsLength |= !Members.IsStored(size);

        var all = Flatten(list).ToList();
        var slice = all.OfType<ISlicePatternOperation>().FirstOrDefault();
        var prefix = all.TakeWhile(element => element != slice).ToList();
        var suffix = all.Skip(prefix.Count + 1).ToList();
        slot.ListReach = (Math.Max(slot.ListReach.Prefix, prefix.Count), Math.Max(slot.ListReach.Suffix, suffix.Count));

        Formula Shape(BinaryOperatorKind comparison, int count, int end) => Formula.And(
        [
            patterns.CompareLength(length, comparison, count),
            .. prefix.Select((element, index) => patterns.Lower(element, slots.Element(slot, list, index))),
            .. suffix.Select((element, index) => patterns.Lower(element, slots.Element(slot, list, end - suffix.Count + index))),
        ]);

        var isList = patterns.HasType(slot, list.NarrowedType);
        var shortest = prefix.Count + suffix.Count;
        if (slice is null)
        {
            return Formula.And(isList, Shape(BinaryOperatorKind.Equals, shortest, end: 0));
        }

        // In a short list, an element counted from the end is one that another arm counts from the start.
        var apart = suffix.Count == 0 ? shortest : slot.ListReach.Prefix + slot.ListReach.Suffix;
        var shapes = Enumerable.Range(shortest, apart - shortest)
            .Select(count => Shape(BinaryOperatorKind.Equals, count, end: count))
            .Append(Shape(BinaryOperatorKind.GreaterThanOrEqual, apart, end: 0));
        var middle = slice.Pattern is { } pattern
            ? patterns.Lower(pattern, slots.Opaque(slot, pattern.Syntax, pattern.InputType))
            : Formula.True;
        return Formula.And(isList, Formula.Or([.. shapes]), middle);
    }

    private static IEnumerable<IPatternOperation> Flatten(IListPatternOperation list) => list.Patterns.SelectMany(element =>
        element is ISlicePatternOperation { Pattern: IListPatternOperation inner } && HasSameElements(list, inner)
            ? Flatten(inner)
            : [element]);

    private static bool HasSameElements(IListPatternOperation list, IListPatternOperation slice) =>
        slice.NarrowedType.IsSameAs(list.NarrowedType) || list.NarrowedType.IsInSystem();
}
