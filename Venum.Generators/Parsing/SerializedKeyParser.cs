using System.Globalization;
using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads and checks the key that a venum is serialized as.</summary>
internal static class SerializedKeyParser
{
    /// <summary>The key's name; null if there is none, or it cannot be used.</summary>
    public static string? Parse(INamedTypeSymbol venum, List<ISymbol> keys, Func<IReadOnlyList<BaseCall>> calls, List<Problem> problems)
    {
        if (venum.Attribute(KnownNames.VenumAttribute).Option<string?>("SerializeAs", null) is not { } name)
        {
            return null;
        }

        var key = keys.Find(candidate => candidate.Name == name);
        var remedy = key switch
        {
            null => $"SerializeAs is {CSharp.Literal(name)}, and must be the nameof of a property that has [VenumKey]",
            _ when !CanBeWritten(key.ValueType()!) =>
                $"serialize it as a key that is an integer, a string, a char or a Guid and is never null, which '{name}' is not",
            _ when key.IsForbidden() => $"make the [Obsolete] of '{name}' a warning, since generated code must read it",
            _ => null,
        };
        if (remedy is not null)
        {
            problems.Add(venum, Rules.InvalidFormat, venum.Name, remedy);
            return null;
        }

        if (InheritedNames.UndeclaredParameters(venum).FirstOrDefault(parameter => parameter.Name == name) is { } passed)
        {
            CheckValues(passed, calls(), problems);
        }

        return name;
    }

    private static bool CanBeWritten(ITypeSymbol type) => type.NullableAnnotation != NullableAnnotation.Annotated
        && (type.SpecialType is SpecialType.System_String or (>= SpecialType.System_Char and <= SpecialType.System_UInt64)
            || type.Is("System.Guid"));

    // Names are read as well, so a key must not be another constant's name.
    private static void CheckValues(IParameterSymbol key, IReadOnlyList<BaseCall> calls, List<Problem> problems)
    {
        var owners = calls.SelectMany(call => SpellingParser.Spellings(call.Constant), (call, text) => (call.Constant, text))
            .ToLookup(spelling => spelling.text, spelling => spelling.Constant);
        foreach (var call in calls)
        {
            if (call.Arguments.FirstOrDefault(argument => argument.Parameter.IsSameAs(key)) is not { Value.HasValue: true } argument)
            {
                continue;
            }

            var text = Convert.ToString(argument.Value.Value, CultureInfo.InvariantCulture) ?? "";
            var other = owners[text].FirstOrDefault(owner => !owner.IsSameAs(call.Constant));
            if (text.Length == 0 || other is not null)
            {
                var fault = other is null ? "is empty" : $"is the name of '{other.Name}'";
                problems.Add(
                    Problem.At(argument.Location, Rules.InvalidFormat, call.Constant.Name, $"its {key.Name} {fault}. Give it another"));
            }
        }
    }
}
