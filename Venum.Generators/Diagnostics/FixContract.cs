namespace Venum.Generators.Diagnostics;

/// <summary>What the analyzers and the code fixes agree on. Both projects compile this file.</summary>
internal static class FixContract
{
    public const string NotPartialId = "VENUM001";
    public const string TypeAsValueId = "VENUM029";
    public const string ComparisonId = "VENUM030";
    public const string IgnoredOverrideId = "VENUM036";
    public const string IncompleteSwitchId = "VENUM100";
    public const string PositionalHandlersId = "VENUM102";
    public const string BranchId = "VENUM207";
    public const string TypeArgumentId = "VENUM210";
    public const string JsonContextId = "VENUM300";
    public const string JsonOptionsId = "VENUM301";

    /// <summary>Separates the items of a diagnostic's property. C# source text never holds it unescaped.</summary>
    public const char Separator = '\n';

    public const string MissingPatterns = nameof(MissingPatterns);

    /// <summary>
    /// The name of NotImplementedException at a switch. Roslyn's simplifier would bind the whole switch again for each arm.
    /// </summary>
    public const string ExceptionName = nameof(ExceptionName);
    public const string NeedsConverter = nameof(NeedsConverter);
    public const string InstanceName = nameof(InstanceName);

    /// <summary>Is present if sealing the override is all that it needs.</summary>
    public const string CanSeal = nameof(CanSeal);

    /// <summary>Has the value <see cref="Left"/> if the constant stands before the operator.</summary>
    public const string ConstantSide = nameof(ConstantSide);
    public const string Left = nameof(Left);

    /// <summary>The name to give each argument of a call, or an empty one.</summary>
    public const string ArgumentNames = nameof(ArgumentNames);

    /// <summary>The text to write before the expression at the additional location.</summary>
    public const string TextBefore = nameof(TextBefore);

    /// <summary>The text to write after that expression; null if <see cref="TextBefore"/> replaces it.</summary>
    public const string TextAfter = nameof(TextAfter);

    /// <summary>The argument lists of the JsonSerializable attributes to add.</summary>
    public const string MissingTypes = nameof(MissingTypes);

    /// <summary>
    /// The types whose declarations must say what the generator would add, each as "abstract|sealed|converter root|case documentation-id".
    /// </summary>
    public const string TypesToSpellOut = nameof(TypesToSpellOut);
}
