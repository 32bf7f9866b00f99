using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

// Equality, hashing and printing, which work on an invalid variant too.
internal abstract partial class VariantEmitter
{
    private const string Formattable = "global::System.IFormattable";

    // Interpolation prefers the interface, so it would bypass a ToString that the user wrote.
    private bool IsFormattable => !spec.HasOwnToString && !spec.HasOwnFormatting;

    private void WriteComparing()
    {
        static string Comparer(string type) => $"global::System.Collections.Generic.EqualityComparer<{type}>.Default";

        Code.Summary("Whether both hold equal values of the same case, or are invalid for the same reason.").Line(Inline);
        using (Code.Block($"public readonly bool Equals({Self} other)"))
        {
            Code.Line("if (!this.IsValid || !other.IsValid) return this.IsValid == other.IsValid && this.__Reason == other.__Reason;")
                .Line($"if ({ValidIndex("this")} != {ValidIndex("other")}) return false;");
            Dispatch((index, value) => $"return {Comparer(Cases[index].Type)}.Equals({value}, {Read("other", index)});");
        }

        Code.InheritDoc().Line($"public override readonly bool Equals(object? obj) => obj is {Self} other && this.Equals(other);");
        Code.Summary("Whether both are equal.").Line($"public static bool operator ==({Self} left, {Self} right) => left.Equals(right);");
        Code.Summary("Whether they differ.").Line($"public static bool operator !=({Self} left, {Self} right) => !left.Equals(right);");
        using (Code.InheritDoc().Block("public override readonly int GetHashCode()"))
        {
            Code.Line("if (!this.IsValid) return ~(int)this.__Reason;");
            Dispatch((index, value) => $"return unchecked({Comparer(Cases[index].Type)}.GetHashCode({value}!) * 397 + {index});");
        }

        if (!spec.HasOwnToString)
        {
            Code.Summary("The value's own text, or the reason why there is none.");
            using (Code.Block("public override readonly string ToString()"))
            {
                Code.Line("if (!this.IsValid) return $\"Invalid ({this.__Reason})\";");
                Dispatch((_, value) => $"return {Support}.Print({value});");
            }
        }

        if (IsFormattable)
        {
            using (Code.Gap().Block($"readonly string {Formattable}.ToString(string? format, global::System.IFormatProvider? provider)"))
            {
                Code.Line("if (!this.IsValid) return this.ToString();");
                Dispatch((_, value) => $"return {Support}.Print({value}, format, provider);");
            }
        }
    }
}
