using Venum.Generators.Emit;
using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

/// <summary>Writes one arity of Variant, which is a OneOf and a reference that says whether it is valid.</summary>
internal sealed class GenericVariantEmitter(int arity) : VariantEmitter(SpecOf(arity))
{
    protected override bool IsTaggedByIndex => true;

    protected override string ErrorFromFields => $"VariantState.ErrorOf(typeof({Self}), _state)";

    // OneOf's names, so that named arguments keep compiling.
    protected override IEnumerable<string> HandlerNames => Indexes.Select(index => $"f{index}");

    /// <summary>The attribute that declares a named variant of this arity.</summary>
    public static string EmitAttribute(int arity) => new CodeWriter("Venum.Unions")
        .Summary("Makes a partial struct a named variant of these cases.")
        .Line("[global::System.AttributeUsage(global::System.AttributeTargets.Struct)]")
        .Line($"public sealed class {Generic("VariantAttribute", Parameters(arity))}()")
        .Indented([$": VariantAttribute({List(Parameters(arity).Select(name => $"typeof({name})"))});"])
        .ToString();

    // Venum.Unions is compiled twice, and only the form for C# 15 projects defines the symbol.
    protected override void WriteHeader() => Code
        .Summary("Holds a value of one of these types, or is invalid and knows why. Its <c>default</c> is invalid.")
        .Line("#if VENUM_NATIVE_UNIONS")
        .Line(UnionAttribute)
        .Line("#endif");

    protected override void WriteStorage()
    {
        Code.Line($"private readonly {OneOf} _oneOf;").Line("private readonly VariantState? _state;");
        Code.Gap().Line($"private Variant(in {OneOf} oneOf) {{ _oneOf = oneOf; _state = VariantState.Valid; }}");
        Code.Gap().Line($"private Variant({Reason} reason, {Exception}? cause) => _state = VariantState.Invalid(reason, cause);");
        Code.Summary("Whether the variant holds a value.").Line("public bool IsValid => (object?)_state == VariantState.Valid;");
        Code.Summary("The position of the case that the variant holds, or -1 if it is invalid.")
            .Line("public int Index => IsValid ? _oneOf.Index : -1;");
        Code.Gap().Line($"private {Reason} __Reason => _state?.Reason ?? {Reason}.Uninitialized;");
    }

    protected override void WriteConversions()
    {
        Code.Summary("A variant that holds the same case.")
            .Line($"public static implicit operator {Self}({OneOf} oneOf) => new(oneOf: in oneOf);");
        Code.Summary("A OneOf that holds the same case. An invalid variant throws.")
            .Line($"public static implicit operator {OneOf}({Self} variant) => variant.IsValid ? variant._oneOf : throw variant.Error!;");
    }

    // OneOf's own dispatch reads its fields directly. A call on the field itself would take the variant's address.
    protected override void WriteMatch(MatchOverload form, string[] handlers, string state)
    {
        if (form.State is not null)
        {
            base.WriteMatch(form, handlers, state);
            return;
        }

        var call = form.ReturnType == "void" ? "oneOf.Switch" : "return oneOf.Match";
        Code.Line("var oneOf = _oneOf;").Line($"{call}({List(handlers.Take(Cases.Count))});");
    }

    // Only a type parameter can bring a conversion from object.
    protected override string Converted(VariantCaseSpec member) =>
        $"{Support}.IsBoxed(value, out {Self} same) ? same : {base.Converted(member)}";

    protected override string Make(int index) => $"new(oneOf: {OneOf}.FromT{index}(value))";

    protected override string Read(string variant, int index) => $"{variant}._oneOf.AsT{index}";

    protected override string ValidIndex(string variant) => $"{variant}._oneOf.Index";

    private static IEnumerable<string> Parameters(int arity) => Enumerable.Range(0, arity).Select(index => $"T{index}");

    private static VariantSpec SpecOf(int arity) => new(
        new TypeSpec(
            HintName: "", "Venum.Unions", Containers: default, "Variant", $"public readonly struct {Generic("Variant", Parameters(arity))}",
            VariantOf(Parameters(arity)), UnboundName: "", Parameters(arity).ToEquatable(), HasOwnJsonConverter: false),
        Parameters(arity).Select(name => new VariantCaseSpec(name, name)).ToEquatable());
}
