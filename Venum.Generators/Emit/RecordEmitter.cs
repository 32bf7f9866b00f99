using System.Globalization;
using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes a record's equality and printing in place of the compiler's.</summary>
/// <param name="code">The file.</param>
/// <param name="type">The record's full name.</param>
/// <param name="isDerived">Whether it has a base record.</param>
/// <param name="isSealed">Whether it is a concrete case.</param>
internal sealed class RecordEmitter(CodeWriter code, string type, bool isDerived, bool isSealed)
{
    public const string EnsureStack = "global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();";
    private const string Structure = $"{Services}.Structure";

    public void Write(StructureSpec? structure, PrintSpec? printed)
    {
        if (structure is { Compared: { } readers })
        {
            WriteEquality(readers, structure.IsForbidden);
        }

        if (printed is not null)
        {
            WritePrintMembers(printed);
        }
    }

    private void WriteEquality(EquatableArray<string> readers, bool isForbidden)
    {
        string Read(string reader, string owner) => string.Format(CultureInfo.InvariantCulture, reader, owner);
        var isSameCase = isDerived ? "base.Equals(other)" : "other is not null && this.EqualityContract == other.EqualityContract";
        var tests = readers.Select(reader => $"    && {Structure}.AreEqual({Read(reader, "this")}, {Read(reader, "other")})");
        code.Summary("Whether both hold equal data, collections by their content.");
        using (code.Block($"public {(isSealed ? "" : "virtual ")}bool Equals({type}? other)"))
        {
            WriteBody(isForbidden, "bool", [$"return (object)this == other || ({isSameCase}", .. tests, "    );"]);
        }

        var hashes = readers.Select(reader => $"hash = {Structure}.Hash(hash, {Read(reader, "this")});");
        using (code.InheritDoc().Block("public override int GetHashCode()"))
        {
            WriteBody(
                isForbidden,
                "int",
                [$"int hash = {(isDerived ? "base" : "this.EqualityContract")}.GetHashCode();", .. hashes, "return hash;"]);
        }
    }

    private void WritePrintMembers(PrintSpec printed)
    {
        var (members, byContent, isForbidden) = printed;
        var inherited = isDerived ? "base.PrintMembers(builder)" : "false";
        var modifier = isDerived ? "override" : "virtual";
        code.Summary("Prints the record's data.");
        using (code.Block($"protected {modifier} bool PrintMembers(global::System.Text.StringBuilder builder)"))
        {
            // The compiler checks the stack only in a record that has data and no base.
            code.Line(EnsureStack);
            if (members.Count == 0)
            {
                code.Line($"return {inherited};");
                return;
            }

            code.LineIf(isDerived, $"if ({inherited}) builder.Append(\", \");");
            var appends = members.Select((member, index) => Append(member, separator: index > 0 ? ", " : "", byContent));
            WriteBody(isForbidden, "bool", [.. appends, "return true;"]);
        }
    }

    private static string Append(PrintedMemberSpec member, string separator, bool byContent)
    {
        var label = $"builder.Append({Literal($"{separator}{member.Name} = ")})";
        var options = $"byContent: {Literal(byContent)}, alwaysRepeats: {Literal(member.Repeats == Repetition.Always)}";
        return member.Repeats != Repetition.Never ? $"{Structure}.PrintComputed({label}, {member.Value}, {options});"
            : byContent ? $"{Structure}.Print({label}, {member.Value});"
            : $"{label}.Append({member.Value});";
    }

    // Only an obsolete function may name what is obsolete as an error.
    private void WriteBody(bool isForbidden, string result, string[] lines)
    {
        using (isForbidden ? code.Line("return Run();").Line(Obsolete).Block($"{result} Run()") : default(CodeWriter.Scope?))
        {
            Array.ForEach(lines, line => code.Line(line));
        }
    }
}
