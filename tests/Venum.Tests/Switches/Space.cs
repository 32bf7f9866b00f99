using CsCheck;

namespace Venum.Tests.Switches;

/// <summary>A type, patterns on it, and a value from every class that those patterns can tell apart.</summary>
/// <param name="Type">The type, as C#.</param>
/// <param name="Values">C# for an array of the values.</param>
/// <param name="Count">How many values there are.</param>
/// <param name="Simple">Patterns without a top-level 'not', 'and' or 'or'.</param>
internal sealed record Space(string Type, string Values, int Count, Gen<string> Simple)
{
    /// <summary>Whether null can be written as a pattern, even if no value is null.</summary>
    public bool IsReference { get; init; } = true;

    /// <summary>False where the check cannot know that some patterns cover each other, and so may warn about a complete switch.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>Whether it is a native union whose every switch is Venum's to judge.</summary>
    public bool IsUnionOfCases { get; init; }

    public bool IsNullable => Type.EndsWith('?');

    public Gen<string> Patterns
    {
        get
        {
            var nulls = IsReference || IsNullable ? Gen.OneOfConst("null", "not null", "{ }") : Gen.Const("{ }");
            var simple = Gen.Frequency((IsNullable ? 5 : 20, Simple), (1, nulls));
            return Gen.Frequency(
                (8, simple),
                (1, simple.Select(a => $"not ({a})")),
                (2, Gen.Select(simple, simple, (a, b) => $"({a} or {b})")),
                (1, Gen.Select(simple, simple, (a, b) => $"(not ({a}) and not ({b}))")));
        }
    }

    /// <summary>Patterns for a part of a value, which often do not care.</summary>
    public Gen<string> Subpatterns => Gen.Frequency((3, Patterns), (1, Gen.Const("_")));
}
