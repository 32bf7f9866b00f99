using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Finds what a guard may change under the switch.</summary>
/// <remarks>
/// The compiler reads a member once for all arms that name it alike. By another route, as through Deconstruct, it reads it again.
/// </remarks>
internal static class Guards
{
    public static bool MayChangeState(IOperation guard) => !guard.DescendantsAndSelf().All(OnlyReads);

    /// <summary>The slots that a guard may change between two readings, by different routes to them or to what holds them.</summary>
    public static List<Slot> Changing(Slot input) =>
        [.. input.SelfAndDescendants.Where(slot => slot.GuardsBefore.Count > 1 && (IsReadByCase(slot) || HasSeveralRoutes(slot)))];

    // The compiler may ask a native union for each of its cases in turn.
    private static bool IsReadByCase(Slot slot) => slot.Union is { Symbol.IsReferenceType: true };

    private static bool HasSeveralRoutes(Slot? slot) => slot is not null && (slot.Readings.Count > 1 || HasSeveralRoutes(slot.Parent));

    private static bool OnlyReads(IOperation operation) => operation switch
    {
        ILiteralOperation or ILocalReferenceOperation or IParameterReferenceOperation => true,
        IInstanceReferenceOperation or IFieldReferenceOperation => true,
        IBinaryOperation { OperatorMethod: null } or IUnaryOperation { OperatorMethod: null } => true,
        IConversionOperation { OperatorMethod: null } => true,
        IPropertyReferenceOperation { Property: var property } => Members.IsAlwaysStored(property) || Members.IsSize(property),
        _ => false,
    };
}
