using System.Runtime.CompilerServices;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Copies of the names, by which a parameter that was a constant can be told from one that the user passed as text.</summary>
internal static class WrittenNames
{
    private static readonly ConditionalWeakTable<string, VenumShape> s_owners = [];

    public static string[] Of(VenumShape venum)
    {
        string[] names = [.. venum.Cases.Select(member => new string(member.Name.AsSpan()))];
        Array.ForEach(names, name => s_owners.Add(name, venum));
        return names;
    }

    public static VenumShape? OwnerOf(object? value) => value is string name && s_owners.TryGetValue(name, out var venum) ? venum : null;
}
