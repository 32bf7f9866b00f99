using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Shapes;
using Venum.Text;

namespace Venum;

/// <summary>
/// Lets the serializer read a C# 15 union that has one of Venum's types among its cases.
/// Name it in the union's <see cref="JsonUnionAttribute"/>, or add it to <see cref="JsonSerializerOptions.TypeClassifiers"/>.
/// </summary>
public sealed class VenumJsonClassifier : JsonTypeClassifierFactory
{
    // Unions may name each other as cases without end.
    private const int DeepestUnion = 8;

    /// <inheritdoc/>
    public override bool CanClassify(JsonTypeClassifierContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return context.UnionCases.Any(member => IsOrHoldsOurs(member.CaseType, depth: 0));
    }

    /// <inheritdoc/>
    public override JsonTypeClassifier CreateJsonClassifier(JsonTypeClassifierContext context, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(options);

        // A case may hold the union again, whose contract is not finished yet.
        List<(Type Case, JsonPattern Pattern)>? patterns = null;
        List<(Type, JsonPattern)> AllPatterns() =>
        [
            .. from member in context.UnionCases
               from pattern in JsonPatterns.Type(options.GetTypeInfo(member.CaseType), depth: 0)
               select (member.CaseType, pattern),
        ];
        return (ref Utf8JsonReader reader) => Choose(context.DeclaringType, patterns ??= AllPatterns(), reader);
    }

    // The serializer would skip a nested union, and give its venum's name to a string beside it.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A union's contract calls its constructors, which keeps them.")]
    private static bool IsOrHoldsOurs(Type declared, int depth)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var isUnion = depth < DeepestUnion && type.IsDefined(typeof(UnionAttribute), inherit: false);
        return TypeShape.Of(type) is not null || (isUnion && type.GetConstructors()
            .Any(constructor => constructor.GetParameters() is [var member] && IsOrHoldsOurs(member.ParameterType, depth + 1)));
    }

    /// <summary>Null where no case is of the value's kind, which the serializer reports.</summary>
    private static Type? Choose(Type union, List<(Type Case, JsonPattern Pattern)> patterns, Utf8JsonReader ahead)
    {
        var kind = ahead.TokenType.Kind();
        var candidates = patterns.FindAll(entry => (entry.Pattern.Kinds & kind) != 0);
        if (candidates.TrueForAll(entry => entry.Case == candidates[0].Case))
        {
            return candidates.FirstOrDefault().Case;
        }

        var fits = JsonPattern.Rank(candidates, ahead);
        return fits switch
        {
            [{ Score.Rank: MatchRank.Misses }, ..] => throw new JsonException(
                $"The value fits no case of {TypeNames.Of(union)}: " +
                string.Join("; ", fits.Select(miss => $"{TypeNames.Of(miss.Case)} {miss.Score.Reason!()}")) + "."),
            [var first, var second, ..] when first.Score.Order == second.Score.Order => throw new JsonException(
                $"The value fits both {TypeNames.Of(first.Case)} and {TypeNames.Of(second.Case)} of {TypeNames.Of(union)} equally well. " +
                "Use a Variant, which writes a tag."),
            _ => fits[0].Case,
        };
    }
}
