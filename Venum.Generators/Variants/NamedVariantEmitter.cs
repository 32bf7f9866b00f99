using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

/// <summary>Writes a named variant, whose cases share their storage.</summary>
/// <remarks>
/// The one-byte tag is the case's index plus one, or else the reason for being invalid, negated. So zero is Uninitialized.
/// </remarks>
internal sealed class NamedVariantEmitter(VariantSpec spec) : VariantEmitter(spec)
{
    public const int MostCases = sbyte.MaxValue;
    private const string Interop = "global::System.Runtime.InteropServices";

    protected override bool IsTaggedByIndex => false;

    protected override bool KeepsException => Cases.Any(member => member.Storage != Storage.Overlapped);

    protected override string ErrorFromFields =>
        $"{Support}.Invalid(typeof({Self}), ({Reason})(-this.__tag), {(KeepsException ? $"({Exception}?)this.__reference" : "null")})";

    protected override void WriteHeader()
    {
        if (Spec.IsNativeUnion)
        {
            Code.Line(UnionAttribute);
        }
    }

    protected override void WriteStorage()
    {
        var overlapped = Indexes.Where(index => Cases[index].Storage == Storage.Overlapped).ToList();
        if (overlapped.Count > 0)
        {
            using (Code.Line($"[{Interop}.StructLayout({Interop}.LayoutKind.Explicit)]").Block("private struct __Overlap"))
            {
                overlapped.ForEach(index => Code.Line($"[{Interop}.FieldOffset(0)] public {Cases[index].Type} Case{index};"));
            }

            Code.Gap().Line("private readonly __Overlap __overlap;");
        }

        if (KeepsException)
        {
            Code.Line("private readonly object? __reference;");
        }

        foreach (var index in Indexes.Where(index => Cases[index].Storage == Storage.OwnField))
        {
            Code.Line($"private readonly {Cases[index].Type} __case{index};");
        }

        Code.Line("private readonly sbyte __tag;");
        foreach (var index in Indexes)
        {
            Code.Gap().Line($"private enum __Case{index} {{ }}");
            Code.Gap().Line(
                $"private {Constructor}(__Case{index} _, {Cases[index].Type} value) {{ {Field(index)} = value; __tag = {index + 1}; }}");
        }

        using (Code.Gap().Block($"private {Constructor}({Reason} reason, {Exception}? cause)"))
        {
            Code.LineIf(KeepsException, "__reference = cause;").Line("__tag = (sbyte)-(int)reason;");
        }

        Code.Summary("Whether the variant holds a value.").Line("public readonly bool IsValid => __tag > 0;");
        Code.Summary("The position of the case that the variant holds, or -1 if it is invalid.")
            .Line("public readonly int Index => __tag > 0 ? __tag - 1 : -1;");
        Code.Gap().Line($"private readonly {Reason} __Reason => ({Reason})(-__tag);");
    }

    protected override void WriteConversions()
    {
        if (!FitsOneOf)
        {
            return;
        }

        Code.Summary("A variant that holds the same case.")
            .Arrow(
                $"public static implicit operator {Self}({OneOf} oneOf)",
                $"oneOf.Match<{Self}>({List(Cases.Select(member => $"From{member.Name}"))})");
        Code.Summary("A OneOf that holds the same case. An invalid variant throws.")
            .Arrow(
                $"public static implicit operator {OneOf}({Self} variant)",
                $"variant.Match<{OneOf}>({List(Indexes.Select(index => $"{OneOf}.FromT{index}"))})");
    }

    protected override string Make(int index) => $"new(default(__Case{index}), value)";

    // A checked cast, because a racing write can tear the tag from the reference.
    protected override string Read(string variant, int index) =>
        Cases[index].Storage == Storage.Reference ? $"(({Cases[index].Type}){variant}.__reference!)" : $"{variant}.{Field(index)}";

    protected override string ValidIndex(string variant) => $"({variant}.__tag - 1)";

    private string Field(int index) => Cases[index].Storage switch
    {
        Storage.Overlapped => $"__overlap.Case{index}",
        Storage.Reference => "__reference",
        _ => $"__case{index}",
    };
}
