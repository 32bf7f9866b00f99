using System.ComponentModel;
using Venum.Shapes;
using Venum.Text;

namespace Venum.CompilerServices;

/// <summary>For generated code: pairs the members of a plain enum with the constants of their names.</summary>
/// <remarks>A member's name is first looked for among the constants' records, and then among their stored names and aliases.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EnumNames<TVenum, TEnum>
    where TVenum : Venum<TVenum>
    where TEnum : struct, Enum
{
    private static readonly Pair[] s_pairs =
        [.. Enum.GetNames<TEnum>().Select(name => new Pair(name, Enum.Parse<TEnum>(name), Find(name)))];
    private static readonly Dictionary<TEnum, int[]> s_ordinals = FindOrdinals();
    private static readonly TEnum?[] s_members = [.. Venum<TVenum>.Table.Cases.Select(MemberFor)];

    /// <summary>Every member of the enum, and the ordinal of its constant if it has one.</summary>
    internal static IReadOnlyList<Pair> Pairs => s_pairs;

    /// <summary>The constant that has the member's name.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static TVenum ToConstant(TEnum value) => s_ordinals.GetValueOrDefault(value) switch
    {
        [var ordinal] => Venum<TVenum>.FromOrdinal(ordinal),
        null => throw NoConstant(value.ToString(), nameof(value)),
        var several => throw new ArgumentException(
            $"{TypeNames.Of(typeof(TEnum))}.{value} has several names, which are the constants " +
            $"{Messages.List([.. several.Select(NameOf)])} " +
            $"of {TypeNames.Of(typeof(TVenum))}. Give the members values of their own.",
            nameof(value)),
    };

    /// <summary>The member that has the constant's name.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static TEnum ToMember(TVenum constant) => s_members[constant.Ordinal] ?? throw new ArgumentException(
        $"{TypeNames.Of(typeof(TEnum))} has no member for {TypeNames.Of(typeof(TVenum))}.{constant.GetType().Name}. Add one of that name.");

    internal static ArgumentException NoConstant(string member, string parameter) => new(
        $"{TypeNames.Of(typeof(TVenum))} has no constant for {Messages.Quote(member)} of {TypeNames.Of(typeof(TEnum))}. " +
        "Add one of that name, or an alias with [VenumName].",
        parameter);

    private static string NameOf(int ordinal) => Venum<TVenum>.Table.Cases[ordinal].Type.Name;

    private static int? Find(string name)
    {
        var constants = Venum<TVenum>.Table.Cases;
        var found = constants.FirstOrDefault(constant => constant.Type.Name == name)
            ?? constants.FirstOrDefault(constant => constant.Name == name || constant.Aliases.Contains(name));
        return found?.Index;
    }

    private static Dictionary<TEnum, int[]> FindOrdinals() => s_pairs
        .Where(pair => pair.Ordinal is not null)
        .GroupBy(pair => pair.Value, pair => pair.Ordinal!.Value)
        .ToDictionary(same => same.Key, same => same.Distinct().ToArray());

    // Where the enum has a constant's former name too, the current one is meant.
    private static TEnum? MemberFor(CaseShape constant) => s_pairs
        .Where(pair => pair.Ordinal == constant.Index)
        .OrderBy(pair => pair.Name == constant.Type.Name ? 0 : pair.Name == constant.Name ? 1 : 2)
        .FirstOrDefault()?.Value;

    internal sealed record Pair(string Name, TEnum Value, int? Ordinal);
}
