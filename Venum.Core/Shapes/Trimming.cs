using System.Diagnostics.CodeAnalysis;

namespace Venum.Shapes;

/// <summary>What the trimmer is told to keep of a case.</summary>
internal static class Trimming
{
    public const DynamicallyAccessedMemberTypes Constructors =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors;

    public const DynamicallyAccessedMemberTypes Data = Constructors
        | DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.NonPublicProperties
        | DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields;

    public const string KeptForCases = "UnionCase.InFormat keeps the members of a case.";
}
