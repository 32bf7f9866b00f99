using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes the little that a venum cannot inherit from its base.</summary>
internal sealed class VenumEmitter(ClosedTypeSpec spec, VenumSpec venum) : ClosedTypeEmitter(spec)
{
    private const string Provider = "global::System.IFormatProvider? provider";

    private readonly bool _sealsToString = venum.NeedsToString && spec.Cases.All(constant => constant.Constant!.NeedsToString);

    protected override string BaseList =>
        IsParsable ? $" : {Base}, global::System.ISpanParsable<{Self}>, global::System.IUtf8SpanParsable<{Self}>" : $" : {Base}";

    protected override bool HasJsonConverter => !Spec.Type.HasOwnJsonConverter;

    // The SDK's analyzer for CA2260 warns about, or crashes on, every class that derives from a generic one with IParsable.
    private bool IsParsable => Spec.Type.TypeParameters.Count == 0;

    private string Base => $"global::Venum.Venum<{Self}>";

    public override void WriteDispatch(Func<int, string, string> statement)
    {
        using (Code.Block("switch (base.Ordinal)"))
        {
            for (var index = 0; index < Spec.Cases.Count; index++)
            {
                var label = index < Spec.Cases.Count - 1 ? $"case {index}" : "default";
                Code.Line($"{label}: {statement(index, $"({TypeOf(Spec.Cases[index])})this")}");
            }
        }
    }

    protected override void WriteMembers()
    {
        foreach (var data in venum.Data)
        {
            DataEmitter.Write(Code, Spec.Type, data);
        }

        var names = MemberName("Names");
        using (Code.Summary("The constants' names, as compile-time constants.").Block($"public static class {names}"))
        {
            foreach (var constant in Spec.Cases)
            {
                Code.Summary($"The name of <c>{constant.Name}</c>.")
                    .Line($"public const string {Identifier(constant.Name)} = {Literal(constant.Spellings[0])};");
            }
        }

        Code.Summary("This constant as a value of an enum.")
            .Line(JsonIgnore)
            .Line($"public {Self}.{Tags} {Tag} => ({Self}.{Tags})base.Ordinal;");
        Code.Summary("The constant with this tag.")
            .Line($"public static {Self} {MethodName("FromTag")}({Self}.{Tags} tag) => {Base}.FromOrdinal((int)tag);");
        if (venum.AllowNull)
        {
            Code.Summary("The constant with this name or alias, or null if there is none.")
                .Arrow(
                    $"public static new {Self}? {MethodName("ValueOf")}(string? name, bool ignoreCase = false)",
                    $"{Base}.ValueOf(name!, ignoreCase)");
        }

        foreach (var key in venum.Keys)
        {
            WriteKey(key);
        }

        WriteBridges();
        if (venum.NeedsEquality)
        {
            WriteEquality("public virtual", Self);
        }

        if (venum.NeedsToString)
        {
            Code.InheritDoc().Line($"public {(_sealsToString ? "sealed " : "")}override string ToString() => base.Name;");
        }

        if (IsParsable)
        {
            WriteParsable("IParsable", "string", "string?");
            WriteParsable("ISpanParsable", "global::System.ReadOnlySpan<char>");
            WriteParsable("IUtf8SpanParsable", "global::System.ReadOnlySpan<byte>");
        }
    }

    protected override void WriteDescription()
    {
        var members = Spec.Cases.Select(constant => $"    new(typeof({TypeOf(constant)}), {List(constant.Spellings.Select(Literal))}),");
        var creations = Spec.Cases.Select((constant, ordinal) => $"    {ordinal} => {Creation(constant)},");
        var serializedAs = venum.SerializeAs is { } key ? $".SerializedAs(static ({Self} constant) => constant.{Identifier(key)})" : "";
        var ownText = _sealsToString ? "" : ".WithOwnText()";
        string[] arguments =
        [
            $"new {Services}.Member[]",
            "{",
            .. members,
            "},",
            "static ordinal => ordinal switch",
            "{",
            .. creations,
            "    _ => throw new global::System.Diagnostics.UnreachableException(),",
            "},",
            $"fallback: {Literal(venum.Fallback)},",
            $"privateConstructors: {Literal(venum.PrivateConstructors)},",
            $"allowNull: {Literal(venum.AllowNull)},",
            $"global::Venum.Retention.{(venum.RetainsInClass ? "Class" : "Runtime")}){serializedAs}{ownText};",
        ];
        Code.Indented([$"{Services}.Description.OfVenum<{Self}>("]).Indented(arguments.Select(line => "    " + line));
    }

    // The serializer looks for a converter on the run-time type alone, which is the constant's for a value held as object.
    protected override void WriteCaseAttributes(CaseSpec member)
    {
        if (!venum.HasJsonPolymorphism && !member.HasOwnJsonConverter)
        {
            Code.Line(JsonConverter);
        }
    }

    protected override void WriteCaseMembers(CaseSpec member, int index)
    {
        var constant = member.Constant!;
        Code.Summary("The one object of this constant.")
            .Line($"public static {Self} {member.InstanceName} => {Base}.FromOrdinal({index});");
        if (constant.HasPrivateConstructor)
        {
            Code.Gap().Line(Hidden).Line($"internal static {Self} __Create() => new {TypeOf(member)}();");
        }

        if (constant.NeedsEquality)
        {
            WriteEquality("public", TypeOf(member));
        }

        // Unless ToString is sealed, the compiler gives every record one that prints its members.
        if (constant.NeedsToString && !_sealsToString)
        {
            Code.InheritDoc().Line("public override string ToString() => base.ToString();");
        }

        if (constant.ConstantsClass is { } constants)
        {
            using (Code.Summary("This constant's arguments, as compile-time constants.").Block($"public static class {constants}"))
            {
                foreach (var argument in constant.Arguments)
                {
                    Code.Summary($"The <c>{argument.Name}</c> argument.")
                        .Line($"public const {argument.Type} {Identifier(argument.Name)} = {argument.Value};");
                }
            }
        }
    }

    // These are generated, since in the base class they could not give way to the user's names.
    private void WriteBridges()
    {
        var plain = Free("TEnum", name => Spec.Type.TypeParameters.Contains(name) || Spec.TakenNames.Contains(name));
        var (names, constraint) = ($"{Services}.EnumNames<{Self}, {plain}>", $"where {plain} : struct, global::System.Enum");
        var comparer = $"global::Venum.VenumComparer<{Self}>";
        Code.Summary("The constant that has the name of this member of a plain enum.")
            .Line($"public static {Self} {BridgeName("FromEnum")}<{plain}>({plain} value) {constraint} => {names}.ToConstant(value);");
        Code.Summary("The member of a plain enum that has this constant's name.")
            .Line($"public {plain} {BridgeName("ToEnum")}<{plain}>() {constraint} => {names}.ToMember(this);");
        Code.Summary("Compares constants without a virtual call, for the keys of a dictionary.")
            .Line($"public static {comparer} {BridgeName("Comparer")} => {comparer}.Instance;");
        if (venum.HasSetOperator)
        {
            var set = $"global::Venum.Collections.VenumSet<{Self}>";
            Code.Summary("The set of both constants.")
                .Line($"public static {set} operator |({Self} left, {Self} right) => {set}.Empty.With(left).With(right);");
        }
    }

    private string BridgeName(string wanted) => MemberName(venum.NamesFromElsewhere.Contains(wanted) ? wanted + "_" : wanted);

    private string Creation(CaseSpec member) => member.Constant switch
    {
        { HasParameters: true } => "throw new global::System.InvalidOperationException(\"A constant cannot have parameters.\")",
        { HasPrivateConstructor: true } => $"{TypeOf(member)}.__Create()",
        _ => $"new {TypeOf(member)}()",
    };

    private void WriteEquality(string modifiers, string type)
    {
        Code.Summary("Whether both are the same constant.")
            .Line($"{modifiers} bool Equals({type}? other) => other is not null && {OrdinalOf("this")} == {OrdinalOf("other")};");
        Code.InheritDoc().Line($"public override int GetHashCode() => {OrdinalOf("this")};");
    }

    // The cast reaches past a constant that is itself called Ordinal.
    private string OrdinalOf(string value) => $"(({Base}){value}).Ordinal";

    private void WriteKey(KeySpec key)
    {
        var holder = $"__{key.Name}Key";
        var suffix = PascalCase(key.Name);
        var parameter = Identifier(Free(CamelCase(key.Name), name => name == "result"));
        Code.Summary($"The constant with this <c>{key.Name}</c>.")
            .Line("/// <exception cref=\"global::System.ArgumentException\">There is none.</exception>")
            .Arrow(
                $"{key.Accessibility} static {Self} {MethodName("From" + suffix)}({key.Type} {parameter})",
                $"{holder}.Index.Get({parameter})");
        var result = $"[{CodeAnalysis}.NotNullWhen(true)] out {Self}? result";
        Code.Summary($"Finds the constant with this <c>{key.Name}</c>.")
            .Line($"{key.Accessibility} static bool {MethodName("TryFrom" + suffix)}({key.OptionalType} {parameter}, {result}) =>")
            .Indented([$"{holder}.Index.TryGet({parameter}, out result);"]);

        // In a class of its own, the field is ready even while the venum's static initializers run.
        using (Code.Gap().LineIf(key.IsForbidden, Obsolete).Block($"private static class {holder}"))
        {
            Code.Line($"public static readonly {Services}.KeyIndex<{Self}, {key.Type}> Index =")
                .Indented([$"new({Literal(key.Name)}, static constant => constant.{Identifier(key.Name)});"]);
        }
    }

    // These overloads are not beside the inherited ones, where CA1305 would demand a provider for every call of Parse.
    private void WriteParsable(string name, string text, string? optionalText = null)
    {
        // Where the user has the name, only the interface gets the method.
        string Head(string returnType, string method) => MethodName(method) == method && !Spec.MethodNames.Contains(method)
            ? $"public static {returnType} {method}"
            : $"static {returnType} global::System.{name}<{Self}>.{method}";

        Code.InheritDoc().Line($"{Head(Self, "Parse")}({text} text, {Provider}) => {Base}.Parse(text);");
        var result = $"[{CodeAnalysis}.MaybeNullWhen(false)] out {Self} result";
        Code.InheritDoc().Line($"{Head("bool", "TryParse")}({optionalText ?? text} text, {Provider}, {result}) =>")
            .Indented([$"{Base}.TryParse(text, out result);"]);
    }
}
