using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

// The members that make a variant.
internal abstract partial class VariantEmitter
{
    private const string Catch = $"catch ({Exception} error) when (error is not global::System.OperationCanceledException)";

    /// <summary>An expression for the variant that <c>value</c> converts to.</summary>
    protected virtual string Converted(VariantCaseSpec member) => $"From{member.Name}(value)";

    private void WriteMaking()
    {
        foreach (var index in Indexes)
        {
            Code.Summary($"A variant that holds the case {Cases[index].Name}.")
                .Line($"public static {Self} From{Cases[index].Name}({Cases[index].Type} value) => {Make(index)};");
        }

        foreach (var member in UniquelyTyped.Select(index => Cases[index]))
        {
            Code.Summary($"Creates a variant that holds the case {member.Name}.")
                .Line($"public {Constructor}({member.Type} value) => this = From{member.Name}(value);");
            if (member.CanConvert)
            {
                Code.Summary($"A variant that holds the case {member.Name}.")
                    .Line($"public static implicit operator {Self}({member.Type} value) => {Converted(member)};");
            }
        }

        var t = TypeParameter("T");
        using (Code.Summary("A variant that holds the case of exactly this type.").Block($"public static {Self} Create<{t}>({t} value)"))
        {
            var matches = string.Join(" + ", Cases.Select(member => $"(typeof({t}) == typeof({member.Type}) ? 1 : 0)"));
            Code.Line($"if ({matches} != 1) throw {Support}.NotOneCase(typeof({t}), {CaseTypes});");
            foreach (var index in Indexes)
            {
                var test = index < Cases.Count - 1 ? $"if (typeof({t}) == typeof({Cases[index].Type})) " : "";
                Code.Line($"{test}return From{Cases[index].Name}({Reinterpret}<{t}, {Cases[index].Type}>(ref value));");
            }
        }

        WriteTry();
        var other = TypeParameter("TOther");
        Code.Summary("The value, or the invalid state, of a variant whose cases are all among these.")
            .Line($"public static {Self} From<{other}>({other} other) where {other} : struct, {Unions}.IVariant =>")
            .Indented(["other.Error is { } error"])
            .Indented([$"    ? new {Self}(error.Reason, error.InnerException)", $"    : other.Apply<__Widening, {Self}>(default);"]);
        using (Code.Gap().Block($"private struct __Widening : {Unions}.IVariantVisitor<{Self}>"))
        {
            Code.Line($"public {Self} Visit<{t}>({t} value) => Create<{t}>(value);");
        }

        Code.Summary(
            "A variant with a clone of the value if that is <c>ICloneable</c>, else with the same value; " +
            "an invalid one if cloning throws.");
        using (Code.Block($"public readonly {Self} Copy()"))
        {
            Code.Line("if (!this.IsValid) return this;");
            using (Code.Block("try"))
            {
                Dispatch((index, value) => $"return From{Cases[index].Name}({Support}.Clone({value}));");
            }

            Code.Line($"{Catch} {{ return new {Self}({Reason}.CopyThrew, error); }}");
        }

        Code.Gap().Line($"readonly {Self} {Services}.IVariantType<{Self}>.MovedFrom => new {Self}({Reason}.MovedFrom, null);");
    }

    private void WriteTry()
    {
        const string Summary = "The factory's result, or an invalid variant if it throws. Cancellation is not caught.";
        if (KeepsException)
        {
            Code.Summary(Summary).Line($"public static {Self} Try({FuncType}<{Self}> factory) => Try(factory, out _);");
        }

        Code.Summary($"{Summary} The exception is handed to the caller.");
        using (Code.Block($"public static {Self} Try({FuncType}<{Self}> factory, out {Exception}? exception)"))
        {
            Code.Line("global::System.ArgumentNullException.ThrowIfNull(factory);")
                .Line("exception = null;")
                .Line("try { return factory(); }")
                .Line($"{Catch} {{ return new {Self}({Reason}.ConstructionThrew, exception = error); }}");
        }
    }
}
