using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes the members of a discriminated union and of its cases.</summary>
internal sealed class UnionEmitter(ClosedTypeSpec spec, UnionSpec union) : ClosedTypeEmitter(spec)
{
    protected override string BaseList => union.Base is { } factories ? $" : {factories.GenericName}" : "";

    protected override bool HasJsonConverter => union.CarriesJsonTag && !Spec.Type.HasOwnJsonConverter;

    // No other assembly can override this member, which closes the union; its name explains the compiler's error.
    private string Closure => "OnlyNestedRecordsAreCases" + new string('_', union.Depth);

    // Testing for a sealed type is one comparison, which beats a virtual call for the tag followed by a jump.
    public override void WriteDispatch(Func<int, string, string> statement)
    {
        var last = Spec.Cases.Count - 1;
        for (var index = 0; index < last; index++)
        {
            var local = Free($"__{index}", name => Spec.Cases.Any(member => member.Name == name));
            Code.Line($"if (this is {TypeOf(Spec.Cases[index])} {local}) {{ {statement(index, local)} }}");
        }

        Code.Line(statement(last, $"({TypeOf(Spec.Cases[last])})this"));
    }

    protected override void WriteMembers()
    {
        Code.Summary("Which case this is.").Line(JsonIgnore).Line($"public {Self}.{Tags} {Tag} => this.{Closure};");
        foreach (var member in Spec.Cases)
        {
            Code.Summary($"Whether this is the case <c>{member.Name}</c>.").Line(JsonIgnore).Line(NoData)
                .Line($"public bool {MemberName("Is" + PascalCase(member.Name))} => this is {TypeOf(member)};");
        }

        Code.Gap().Line($"private protected abstract {Self}.{Tags} {Closure} {{ get; }}");
        foreach (var conversion in union.Conversions)
        {
            new CreationEmitter(Code, Self).WriteConversion(conversion);
        }

        new RecordEmitter(Code, Self, union.HasBaseRecord, isSealed: false).Write(union.Structure, union.Printed);
    }

    protected override void WriteSiblings()
    {
        if (union.Base is { } factories)
        {
            new CreationEmitter(Code, Self).WriteBase(factories);
        }
    }

    protected override void WriteDescription()
    {
        var leaves = union.Leaves.Select(leaf => $"        {Services}.UnionCase<{Self}>.{Describe(leaf)},");
        var isDefault = union.Format is { Tagging: Tagging.Internal, WhenTagMissing: null };
        Code.Indented(
        [
            $"{Services}.Description.OfUnion<{Self}>(",
            $"    {(isDefault ? Literal(union.Format.TagName) : FormatEmitter.Of(union.Format))},",
            $"    new {Services}.UnionCase<{Self}>[]",
            "    {",
            .. leaves,
            "    },",
            $"    fallback: {(union.Fallback is { } fallback ? $"static () => {fallback}" : "null")});",
        ]);
    }

    protected override void WriteCaseAttributes(CaseSpec member) =>
        Code.LineIf(
            member is { NeedsConverter: true, HasOwnJsonConverter: false },
            $"[{Json}.JsonConverter(typeof({Services}.CaseJsonConverter))]");

    protected override void WriteCaseMembers(CaseSpec member, int index)
    {
        if (member.InstanceName is { } instance)
        {
            Code.Summary("This case, which has no data of its own.")
                .Line($"public static {Self} {instance} {{ get; }} = new {TypeOf(member)}();");
        }

        Code.Gap().Line($"private protected sealed override {Self}.{Tags} {Closure} => {Self}.{Tags}.{Identifier(member.Name)};");
        new RecordEmitter(Code, TypeOf(member), isDerived: true, isSealed: true).Write(member.Structure, member.Printed);
        if (union.CarriesJsonTag && member is { Tag: { } tag, NeedsConverter: false })
        {
            for (var level = 0; level < union.EnclosingTags.Count; level++)
            {
                WriteTag(union.EnclosingTags[level], $"__JsonTag{Literal(level)}", $"VerifyEnclosing(this, {Literal(level)})");
            }

            WriteTag(tag, "__JsonTag", $"Verify(this, {Literal(tag.Name)})");
        }
    }

    private void WriteTag(TagSpec tag, string property, string check)
    {
        var getter = tag.IsOmitted ? "" : $"get => new({(tag.Number is { } number ? Literal(number) : Literal(tag.Name))}); ";
        Code.Gap()
            .Line($"[{Json}.JsonInclude, {Json}.JsonPropertyOrder(int.MinValue)]")
            .Line($"[{Json}.JsonPropertyName({Literal(tag.Property)})]")
            .Line("[global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)]")
            .Line($"private {Services}.UnionTag {property} {{ {getter}set => value.{check}; }}");
    }

    private static string Describe(LeafSpec leaf) => leaf.Format is { } format
        ? $"InFormat<{leaf.FullName}>({FormatEmitter.Of(format)}, {List(leaf.Spellings.Select(Literal))})"
        : $"Of<{leaf.FullName}>({List(leaf.Spellings.Select(Literal))})";
}
