using Venum.Generators.Emit;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

// The members that reach the value, all of which throw for an invalid variant.
internal abstract partial class VariantEmitter
{
    private const string MaybeNullWhenFalse = $"[{CodeAnalysis}.MaybeNullWhen(false)]";

    protected virtual void WriteMatch(MatchOverload form, string[] handlers, string state) =>
        Dispatch((index, value) => form.Call(handlers[index], state, value));

    private void WriteTaking()
    {
        using (Code.Summary("The value, boxed if need be.").Block("public readonly object? Value"))
        {
            Using("get", (_, value) => $"return {value};");
        }

        foreach (var index in Indexes)
        {
            var (name, type) = (Cases[index].Name, Cases[index].Type);
            Code.Summary($"The value of the case {name}, which the variant must hold.")
                .Arrow(
                    $"public readonly {type} As{name}",
                    $"this.Is{name} ? {Read("this", index)} : throw this.__WrongCase(typeof({type}), {index})");
            if (UniquelyTyped.Contains(index))
            {
                Code.Summary($"Takes the value if the variant holds the case {name}. An invalid variant throws.");
                using (Code.Block($"public readonly bool TryGetValue({MaybeNullWhenFalse} out {type} value)"))
                {
                    Code.Line("if (!this.IsValid) throw this.Error!;")
                        .Line($"value = this.Is{name} ? {Read("this", index)} : default;")
                        .Line($"return this.Is{name};");
                }
            }

            if (UniquelyTyped.Contains(index) && Cases[index] is { CanConvert: true, CanCast: true })
            {
                Code.Summary($"The value of the case {name}, which the variant must hold.")
                    .Line($"public static explicit operator {type}({Self} variant) => variant.As{name};");
            }

            if (Cases.Count > 1 && FitsOneOf)
            {
                WriteTryPick(index);
            }
        }

        var t = TypeParameter("T");
        Code.Summary("The value of the case of exactly this type, which the variant must hold.");
        using (Code.Block($"public readonly {t} Get<{t}>()"))
        {
            foreach (var index in Indexes)
            {
                var (name, type) = (Cases[index].Name, Cases[index].Type);
                using (Code.Block($"if (typeof({t}) == typeof({type}) && this.Is{name})"))
                {
                    Code.Line($"var value = {Read("this", index)};").Line($"return {Reinterpret}<{type}, {t}>(ref value);");
                }
            }

            Code.Line($"throw this.__WrongCase(typeof({t}), -1);");
        }

        Code.Gap().Line($"private readonly {Exception} __WrongCase(global::System.Type wanted, int wantedIndex) =>")
            .Indented([$"this.Error ?? {Support}.WrongCase(wanted, wantedIndex, this.Index, {CaseTypes});"]);
    }

    private void WriteTryPick(int picked)
    {
        var others = Indexes.Where(index => index != picked).ToList();
        var remainder = others is [var only] ? Cases[only].Type : VariantOf(others.Select(index => Cases[index].Type));
        Code.Summary($"Takes the value if the variant holds the case {Cases[picked].Name}, and else what remains.");
        string Remainder(int index, string value) => others.Count == 1 ? value : $"{remainder}.FromT{others.IndexOf(index)}({value})";
        Using(
            $"public readonly bool TryPick{Cases[picked].Name}({MaybeNullWhenFalse} out {Cases[picked].Type} value, " +
            $"[{CodeAnalysis}.MaybeNullWhen(true)] out {remainder} remainder)",
            (index, value) => index == picked
                ? $"value = {value}; remainder = default; return true;"
                : $"value = default; remainder = {Remainder(index, value)}; return false;");
    }

    private void WriteUsing()
    {
        var names = MatchOverload.ParameterNames(HandlerNames, "state", "invalid");
        var (state, invalid) = (names[Cases.Count], names[Cases.Count + 1]);
        foreach (var form in MatchOverload.All([.. spec.Type.TypeParameters, Constructor]))
        {
            var handlers = Indexes
                .Select(index => $"{form.HandlerType(Cases[index].Type)} {names[index]}")
                .Append($"{form.HandlerType(Invalid)}? {invalid} = null");
            Code.Summary($"{form.Summary} An invalid variant calls the last handler, or throws without one.")
                .Line(Inline)
                .Line($"public readonly {form.ReturnType} {Generic(form.Name, form.TypeParameters)}(")
                .Indented(form.State is null ? handlers : handlers.Prepend($"{form.State} {state}"), ",", ")");
            using (Code.Block())
            {
                using (Code.Block("if (!this.IsValid)"))
                {
                    Code.Line($"var __error = {ErrorFromFields};").Line(form.Call($"({invalid} ?? throw __error)", state, "__error"));
                }

                WriteMatch(form, names, state);
            }
        }

        var result = TypeParameter("TResult");
        foreach (var mapped in FitsOneOf ? Indexes : [])
        {
            var target = VariantOf(Indexes.Select(index => index == mapped ? result : Cases[index].Type));
            Code.Summary($"Transforms the case {Cases[mapped].Name} and keeps the others.");
            Using(
                $"public readonly {target} Map{Cases[mapped].Name}<{result}>({FuncType}<{Cases[mapped].Type}, {result}> map)",
                (index, value) => $"return {target}.FromT{index}({(index == mapped ? $"map({value})" : value)});");
        }

        var visitor = TypeParameter("TVisitor");
        Code.Summary("Calls the visitor with the value as its own type. Neither is boxed.");
        Using(
            $"public readonly {result} Apply<{visitor}, {result}>({visitor} visitor) where {visitor} : {Unions}.IVariantVisitor<{result}>",
            (index, value) => $"return visitor.Visit<{Cases[index].Type}>({value});");
        Code.Summary("Calls the visitor with the value as its own type.")
            .Arrow(
                $"public readonly {result} Apply<{result}>({Unions}.IVariantVisitor<{result}> visitor)",
                $"this.Apply<{Unions}.IVariantVisitor<{result}>, {result}>(visitor)");
        Code.Summary("Calls a function with the value, whatever its case.")
            .Line($"public readonly {result} Apply<{result}>({FuncType}<object?, {result}> function) => function(this.Value);");
        Code.Summary("Calls an action with the value, whatever its case.")
            .Line($"public readonly void Apply({ActionType}<object?> action) => action(this.Value);");
    }
}
