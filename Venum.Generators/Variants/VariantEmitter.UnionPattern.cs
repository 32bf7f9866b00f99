using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

// C# 15 matches on these members. There a null value and the invalid state both read as null, so they must not throw.
internal abstract partial class VariantEmitter
{
    private const string NotFound = "value = default!; return false;";

    private void WriteUnionPattern()
    {
        var types = Indexes.GroupBy(index => Cases[index].Type).ToList();
        Code.Summary("The members through which C# 15 treats the variant as a union.").Line(Hidden);
        using (Code.Block("public interface IUnionMembers"))
        {
            Code.Summary("The value, or null.").Line("object? Value { get; }");
            Code.Summary("Whether there is a value other than null.").Line("bool HasValue { get; }");
            foreach (var same in types)
            {
                Code.Summary("A variant that holds this value.")
                    .Line($"public static {Self} Create({same.Key} value) => From{Cases[same.First()].Name}(value);");
                Code.Summary("Finds a value of this type other than null.")
                    .Line($"bool TryGetValue([{CodeAnalysis}.MaybeNullWhen(false)] out {same.Key} value);");
            }
        }

        Code.Gap().Line("readonly object? IUnionMembers.Value => this.IsValid ? this.Value : null;");
        var tests = Indexes.Select(index => $"(this.Is{Cases[index].Name} && {Support}.IsNotNull({Read("this", index)}))");
        Code.Gap().Arrow("readonly bool IUnionMembers.HasValue", string.Join(" || ", tests));
        foreach (var same in types)
        {
            using (Code.Gap().Block($"readonly bool IUnionMembers.TryGetValue(out {same.Key} value)"))
            {
                foreach (var index in same)
                {
                    Code.Line($"if (this.Is{Cases[index].Name}) return {Support}.IsNotNull(value = {Read("this", index)});");
                }

                Code.Line(spec.MayOverlap ? "return this.__TryAs(out value);" : NotFound);
            }
        }

        if (spec.MayOverlap)
        {
            WriteSearch();
        }
    }

    // The compiler takes TryGetValue to agree with Value, so it must find a value of its type in any other case too.
    private void WriteSearch()
    {
        var t = TypeParameter("T");
        using (Code.Gap().Block($"private readonly bool __TryAs<{t}>(out {t} value)"))
        {
            Code.Line($"if (!this.IsValid) {{ {NotFound} }}");
            Dispatch((_, held) => $"return {Support}.TryAs({held}, out value);");
        }
    }
}
