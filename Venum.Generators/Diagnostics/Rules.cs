using Microsoft.CodeAnalysis;

namespace Venum.Generators.Diagnostics;

/// <summary>Every diagnostic. Each has an entry in docs/diagnostics.md.</summary>
internal static class Rules
{
    internal const string DeclareTheType =
        "Declare the type yourself, as partial if a generator completes it, or move it to another project";

    internal const string KeepHelperOut = "If it is only a helper, move it outside that type, or make it a class or a record struct";

    public static readonly DiagnosticDescriptor NotPartial = Rule(FixContract.NotPartialId, "The type must be partial",
        "Add 'partial' to '{0}', so that Venum can generate code inside it{1}");

    public static readonly DiagnosticDescriptor InvalidDeclaration = Rule("VENUM002", "The type cannot be a venum or a union",
        "'{0}' cannot be a venum or a union as it is declared: {1}");

    public static readonly DiagnosticDescriptor NoCases = Rule("VENUM003", "There are no constants or cases",
        "'{0}' has no constants or cases. Declare at least one inside it, as in 'partial record First;'.");

    public static readonly DiagnosticDescriptor SpreadOverFiles = Rule("VENUM004", "Constants or cases are spread over files",
        "'{0}' is declared in another file than '{1}', so their order is undefined. Declare all constants or cases in one file.");

    public static readonly DiagnosticDescriptor ConstantWithParameters = Rule("VENUM005", "A constant has parameters",
        "The constant '{0}' cannot have parameters. Pass its data to the venum's constructor, or use [DiscriminatedUnion].");

    public static readonly DiagnosticDescriptor DuplicateName = Rule("VENUM006", "A name or alias is used twice",
        "The name {0} already belongs to '{1}'. Choose another with [VenumName].");

    public static readonly DiagnosticDescriptor DuplicateKey = Rule("VENUM007", "A key is used twice",
        "'{0}' has the {1} {2}, as '{3}' does. Give each constant its own, or remove [VenumKey].");

    public static readonly DiagnosticDescriptor TooManyConstants = Rule("VENUM008", "There are too many constants",
        "'{0}' has {1} constants, and the limit is 4096. Split it into several venums.");

    public static readonly DiagnosticDescriptor InvalidName = Rule("VENUM009", "A name cannot be stored",
        "A name, alias or tag name of '{0}' is null, blank or not valid Unicode. Give it visible text.");

    public static readonly DiagnosticDescriptor ReservedName = Rule("VENUM010", "Records reserve the name",
        "A record or its enum of tags has a member called '{0}' already. Rename the record, and keep the name with [VenumName(\"{0}\")].");

    public static readonly DiagnosticDescriptor ParameterIsDropped = Rule("VENUM011", "A parameter binds to an inherited property",
        "The parameter '{0}' binds to the {0} that every venum has, and its value would be dropped. " +
        "Rename the parameter; [VenumName] sets a constant's name.");

    public static readonly DiagnosticDescriptor ConstructorsDiffer = Rule("VENUM012", "Constants call different constructors",
        "'{0}' calls another constructor than the first constant, '{1}'. Call the same one, or set UniformConstructors = false.");

    public static readonly DiagnosticDescriptor PublicConstructor = Rule("VENUM013", "A venum has a public constructor",
        "Make this constructor of '{0}' private, or set PrivateConstructors = false");

    public static readonly DiagnosticDescriptor NewConstant = Rule("VENUM014", "A constant is created with 'new'",
        "Write '{0}.Instance' instead of 'new', or set PrivateConstructors = false");

    public static readonly DiagnosticDescriptor CopiedConstant = Rule("VENUM015", "A constant is copied with 'with'",
        "'with' would forge a constant of '{0}'. Use an existing constant, or make the type a [DiscriminatedUnion].");

    public static readonly DiagnosticDescriptor ForeignCase = Rule("VENUM016", "A closed type is extended from outside",
        "'{0}' cannot derive from '{1}', which is closed. " +
        "Declare it as a partial record directly inside a [Venum] or [DiscriminatedUnion].");

    public static readonly DiagnosticDescriptor ArgumentIsNotConstant = Rule("VENUM017", "An argument is not a compile-time constant",
        "With Retention.Class the argument '{0}' of '{1}' must be a compile-time constant. Pass one, or use Retention.Runtime.");

    public static readonly DiagnosticDescriptor InvalidCase = Rule("VENUM018", "The record cannot be a constant or a case",
        "'{0}' cannot be a constant or a case as it is declared: {1}");

    public static readonly DiagnosticDescriptor InvalidFallback = Rule("VENUM019", "The fallback is not usable",
        "Remove [VenumFallback] from '{0}': {1}");

    public static readonly DiagnosticDescriptor MisplacedAttribute = Rule("VENUM020", "The attribute has no effect here",
        "[{0}] has no effect here. Put it on {1}.");

    public static readonly DiagnosticDescriptor CustomEquality = Rule("VENUM021", "A venum defines its own equality",
        "Constants are equal by ordinal. Remove '{0}', and pass an IEqualityComparer where you need another equality.");

    public static readonly DiagnosticDescriptor CircularConstants = Rule("VENUM022", "Constants need each other in a circle",
        "These constants need each other in a circle: {0}. Replace the constructor argument by a property that each constant overrides.");

    public static readonly DiagnosticDescriptor TagCollision = Rule("VENUM023", "A property collides with the JSON tag",
        "The property '{0}' collides with the JSON tag {1}. Rename it, give it a [JsonPropertyName], or choose another TagName.");

    public static readonly DiagnosticDescriptor CallsCopyConstructor = Rule("VENUM024", "A constant calls the copy constructor",
        "This call binds to the copy constructor of '{0}' and would forge a constant. Name the argument, or pass the others too. " +
        "If the venum has no other parameter, replace this one by a property that each constant overrides.");

    public static readonly DiagnosticDescriptor Unresolved = Rule("VENUM025", "Venum cannot see a type or a constant",
        "Venum cannot resolve '{0}', which a source generator emits or which does not exist. {1}.");

    public static readonly DiagnosticDescriptor NotGenerated = Rule("VENUM026", "Venum cannot see the declaration",
        "Venum generates nothing for '{0}', because {1}");

    public static readonly DiagnosticDescriptor MutableConstant = Rule("VENUM027", "A constant can be changed",
        "Mappers and binders can set '{0}', which changes the constant for the whole process. Make it read-only.", DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor NullKeyIsOverlooked = Rule("VENUM028", "A map's function is not ready for null",
        "'{0}' has AllowNull, so this function is also called with null. Handle a null key in it.", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor TypeAsValue = Rule(FixContract.TypeAsValueId, "A constant's type is used as a value",
        "'{0}' is a type, which a pattern takes. For its value, write '{0}.{1}'.");

    public static readonly DiagnosticDescriptor ComparisonWithConstant = Rule(
        FixContract.ComparisonId, "A pattern is faster than this comparison",
        "Write 'is {0}', which tests the type and calls nothing", DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor NoNamesake = Rule("VENUM031", "The conversion between a venum and an enum would throw",
        "This conversion goes by name, and would throw: {0}");

    public static readonly DiagnosticDescriptor InvalidFormat = Rule("VENUM032", "The JSON format cannot work",
        "'{0}' cannot be stored as it is declared: {1}");

    public static readonly DiagnosticDescriptor CasesLookAlike = Rule("VENUM033", "Untagged cases can never be told apart",
        "Without a tag, '{0}' can never be told from '{1}': in JSON both are {2}. Change one of them, or choose another Tagging.");

    public static readonly DiagnosticDescriptor LanguageTooOld = Rule("VENUM034", "The project's version of C# is too old",
        "Venum needs C# 12 for '{0}', but the project has C# {1}. Set <LangVersion> to 12 or later, or remove that setting.");

    public static readonly DiagnosticDescriptor HelperIsCase = Rule("VENUM035", "A record that reads as a helper is a case",
        "'{0}' counts as a case of '{1}', although only the other cases name that base type. If that is meant, write ': {1}'. {2}.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor IgnoredOverride = Rule(FixContract.IgnoredOverrideId, "Cases ignore the union's ToString",
        "The ToString of '{0}' is ignored, because C# gives the record '{1}' one of its own. {2}.", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor CaseInGroup = Rule("VENUM037", "The case lies in a group",
        "The case '{0}' lies in the group '{1}', so its type is '{2}'. Write that name.");

    public static readonly DiagnosticDescriptor TypeAsMethod = Rule("VENUM038", "A case's type is used as a method or a value",
        "'{0}' is a type. {1}.");

    public static readonly DiagnosticDescriptor DerivesFromCase = Rule("VENUM039", "A record derives from a constant or a case",
        "'{0}' cannot derive from '{1}', since constants and cases are sealed. {2}.");

    public static readonly DiagnosticDescriptor CannotConstruct = Rule("VENUM040", "A constant or a case cannot be constructed",
        "'{0}' cannot be constructed: {1}");

    public static readonly DiagnosticDescriptor NameIsTaken = Rule("VENUM041", "A name or a member clashes with generated code",
        "'{0}' clashes with {1}. {2}.");

    public static readonly DiagnosticDescriptor IncompleteSwitch = Rule(FixContract.IncompleteSwitchId, "The switch is incomplete",
        "The switch does not handle {0}. Add an arm for each.", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor DiscardHidesCases = Rule("VENUM101", "A discard arm hides named cases",
        "This arm hides {0}. Name each, so that a new case is reported.", DiagnosticSeverity.Warning, isEnabledByDefault: false);

    public static readonly DiagnosticDescriptor PositionalHandlers = Rule(
        FixContract.PositionalHandlersId, "Reordering cases would swap these handlers",
        "Reordering the cases would silently swap the handlers of this {0}. Name them, as in '{1}: ...'.", DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor InvalidVariant = Rule("VENUM200", "The named variant is not usable",
        "'{0}' cannot be a named variant as it is declared: {1}");

    public static readonly DiagnosticDescriptor NotACase = Rule("VENUM201", "The type is no case of the variant",
        "'{0}' {1} of '{2}'. {3}.");

    public static readonly DiagnosticDescriptor AsyncHandler = Rule("VENUM202", "Nothing waits for an async handler",
        "Nothing would wait for this async handler or see its exceptions. Use {0}Async, and return a task from every handler.");

    public static readonly DiagnosticDescriptor BoxedVisitor = Rule("VENUM203", "A struct visitor is boxed",
        "Write Apply<{0}, {1}>(...) to pass this visitor without boxing it", DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor LossyConversion = Rule("VENUM204", "A conversion would hide an error or a success",
        "This conversion would make the whole '{0}' the {1} of '{2}', whatever it holds. {3}.");

    public static readonly DiagnosticDescriptor MatchWithoutResult = Rule("VENUM205", "The handlers of Match return nothing",
        "The handlers of {0} must return a value. Use {1} for handlers that return nothing.");

    public static readonly DiagnosticDescriptor HalvesOverlap = Rule("VENUM206", "Case cannot tell a value from an error",
        "No pattern on Case can tell the value '{0}' from the error '{1}'. Use Match or TryGetValue, or give the error a type of its own.");

    public static readonly DiagnosticDescriptor BranchChangesCase = Rule(FixContract.BranchId, "A branch lands in another case than alone",
        "This branch becomes {0}, because C# first gives every branch the type '{1}'. Alone it would be {2}. " +
        "{3}, or cast it to '{1}' if that is meant.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ValueBecomesError = Rule("VENUM208", "A value that fits both halves becomes the error",
        "This value fits both halves of '{0}', and C# makes it the error. Say which is meant, with {0}.Ok(...) or {0}.Error(...).",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ResultDropped = Rule("VENUM209", "A result is dropped",
        "Nothing looks at this result, so its error would go unnoticed. Handle it, or write '_ =' to drop it on purpose.",
        DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor TypeArgumentNeeded = Rule(FixContract.TypeArgumentId, "The call needs its type argument",
        "C# infers '{0}' for this call, but '{1}' takes exactly '{2}'. Write {3}(...).");

    public static readonly DiagnosticDescriptor UntypedLiteral = Rule("VENUM211", "The value never becomes an optional or a result",
        "This is passed as an object, so it never becomes the {0} that it reads as, and neither compares nor serializes as one. " +
        "Give it its type, as in {1}.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor JsonContextIncomplete = Rule(
        FixContract.JsonContextId, "The JSON context cannot serialize Venum's types",
        "'{0}' would write wrong JSON or fail for Venum's types: {1}");

    public static readonly DiagnosticDescriptor JsonOptionsIncomplete = Rule(
        FixContract.JsonOptionsId, "The JSON options lack Venum's converter",
        "These options ignore the converters of '{0}', so they would write wrong JSON or fail for Venum's types. " +
        "Add new VenumJsonConverter() to their Converters.");

    public static readonly DiagnosticDescriptor JsonSettingSkipped = Rule("VENUM302", "A JSON setting does not reach one of Venum's types",
        "The serializer does not apply {0} to {1}. {2}.", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ConfigurationDropped = Rule("VENUM400", "The configuration binder would drop a value",
        "The configuration binder would skip {0} without a word: {1}", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor LibraryLosesValue = Rule("VENUM401", "Another library would lose a value",
        "{0} would not get a '{1}' right, and would not say so. {2}.", DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ListIsOneValue = Rule("VENUM402", "Dapper would send the list as one value",
        "Dapper sends '{0}' as the value of one column, so IN would fail or match no row. " +
        "Pass its ToInList(), and write IN @{0}, or = ANY(@{0}) for PostgreSQL.",
        DiagnosticSeverity.Warning);

    // The check of the AnalyzerReleases files finds the arguments by these names.
    internal static DiagnosticDescriptor Rule(
        string id,
        string title,
        string message,
        DiagnosticSeverity defaultSeverity = DiagnosticSeverity.Error,
        bool isEnabledByDefault = true,
        string category = "Venum") =>
        new(id, title, message, category, defaultSeverity, isEnabledByDefault, description: $"See {id} in Venum's docs/diagnostics.md.");
}
