using Venum.Generators.Emit;
using Venum.Generators.Symbols;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Variants;

/// <summary>Writes the members of a variant. The generic and the named variants differ only in how they store a value.</summary>
internal abstract partial class VariantEmitter(VariantSpec spec)
{
    protected const string Unions = "global::Venum.Unions";
    protected const string Support = $"{Services}.VariantSupport";
    protected const string Reason = $"{Unions}.InvalidReason";
    protected const string Exception = "global::System.Exception";
    protected const string UnionAttribute = $"[global::{KnownNames.NativeUnionAttribute}]";
    private const string Invalid = $"{Unions}.InvalidVariantException";
    private const string Reinterpret = "global::System.Runtime.CompilerServices.Unsafe.As";

    protected CodeWriter Code { get; } = new(spec.Type.Namespace, spec.Type.Imports);

    protected VariantSpec Spec => spec;

    protected IReadOnlyList<VariantCaseSpec> Cases => spec.Cases;

    protected string Self => spec.Type.FullName;

    protected string Constructor => spec.Type.Identifier;

    protected string OneOf => Generic("global::OneOf.OneOf", Cases.Select(member => member.Type));

    protected IEnumerable<int> Indexes => Enumerable.Range(0, Cases.Count);

    protected bool FitsOneOf => Cases.Count <= VariantTypes.MostGenericCases;

    /// <summary>Whether there is room to keep the exception that made the variant invalid.</summary>
    protected virtual bool KeepsException => true;

    protected abstract bool IsTaggedByIndex { get; }

    /// <summary>An expression for the error of an invalid variant that calls no member of it.</summary>
    /// <remarks>A call would take its address. The JIT then keeps it on the stack, where reading it can stall on the copy.</remarks>
    protected abstract string ErrorFromFields { get; }

    protected virtual IEnumerable<string> HandlerNames => Cases.Select(member => member.Name);

    private string CaseTypes => List(Cases.Select(member => $"typeof({member.Type})"));

    private IEnumerable<int> UniquelyTyped => Indexes.Where(index => Cases.Count(other => other.Type == Cases[index].Type) == 1);

    public string Emit()
    {
        using (Code.Containers(spec.Type))
        {
            WriteHeader();
            Code.Line($"[global::System.ComponentModel.TypeConverter(typeof({Services}.VariantTypeConverter))]");
            if (!spec.Type.HasOwnJsonConverter)
            {
                Code.Line(JsonConverter);
            }

            var interfaces = $"{Services}.IVariantType<{Self}>, global::System.IEquatable<{Self}>, {Self}.IUnionMembers";
            using (Code.Block($"{spec.Type.Declaration} : {interfaces}{(IsFormattable ? $", {Formattable}" : "")}"))
            {
                WriteStorage();
                WriteMaking();
                WriteAsking();
                WriteTaking();
                WriteUsing();
                WriteComparing();
                WriteConversions();
                WriteUnionPattern();
                WriteDescription();
            }
        }

        return Code.ToString();
    }

    protected static string VariantOf(IEnumerable<string> types) => Generic($"{Unions}.Variant", types);

    /// <summary>Writes what stands before the attributes that all variants have.</summary>
    protected abstract void WriteHeader();

    /// <summary>
    /// Writes the fields; IsValid, Index and __Reason; a constructor from a reason and a cause;
    /// and whatever <see cref="Make"/> needs.
    /// </summary>
    protected abstract void WriteStorage();

    protected abstract void WriteConversions();

    /// <summary>An expression for a variant that holds <c>value</c> as this case.</summary>
    protected abstract string Make(int index);

    /// <summary>An expression for the value of a variant that is known to hold this case.</summary>
    protected abstract string Read(string variant, int index);

    /// <summary>An expression for the index of a variant that is known to be valid.</summary>
    protected abstract string ValidIndex(string variant);

    /// <summary>Writes a switch over the cases of this variant, which is known to be valid.</summary>
    protected void Dispatch(Func<int, string, string> statement)
    {
        using (Code.Block($"switch ({ValidIndex("this")})"))
        {
            foreach (var index in Indexes)
            {
                Code.Line($"{(index < Cases.Count - 1 ? $"case {index}" : "default")}: {statement(index, Read("this", index))}");
            }
        }
    }

    /// <summary>Writes a member that throws for an invalid variant, and otherwise runs a statement for the case.</summary>
    private void Using(string? header, Func<int, string, string> statement)
    {
        using (Code.Block(header))
        {
            Code.Line("if (!this.IsValid) throw this.Error!;");
            Dispatch(statement);
        }
    }

    private string TypeParameter(string wanted) => Free(wanted, name => name == Constructor || spec.Type.TypeParameters.Contains(name));

    private void WriteAsking()
    {
        // ASP.NET Core's validation generator would follow the exception's properties, unless they are ignored.
        Code.Summary("Why the variant is invalid, or null if it is valid.")
            .Line(JsonIgnore)
            .Line($"public readonly {Invalid}? Error => this.IsValid ? null : {ErrorFromFields};");
        foreach (var index in Indexes)
        {
            Code.Summary($"Whether the variant holds the case {Cases[index].Name}.")
                .Line($"public readonly bool Is{Cases[index].Name} => this.Index == {index};");
        }

        var t = TypeParameter("T");
        var tests = Cases.Select(member => $"(typeof({t}) == typeof({member.Type}) && this.Is{member.Name})");
        Code.Summary("Whether the variant holds a case of exactly this type.")
            .Arrow($"public readonly bool Is<{t}>()", string.Join(" || ", tests));
        Code.Summary("Whether the variant is valid.").Line($"public static bool operator true({Self} variant) => variant.IsValid;");
        Code.Summary("Whether the variant is invalid.").Line($"public static bool operator false({Self} variant) => !variant.IsValid;");
        Code.Summary("Whether the variant is invalid.").Line($"public static bool operator !({Self} variant) => !variant.IsValid;");
    }

    private void WriteDescription()
    {
        var cases = Cases.Select(member =>
            $"{Services}.VariantCase<{Self}>.Of<{member.Type}>(" +
            $"{Literal(member.Tag ?? member.Name)}, From{member.Name}, static variant => variant.As{member.Name})");
        var (method, format) = spec.Format is { } own
            ? ("DescribeInFormat", FormatEmitter.Of(own))
            : ("Describe", Literal(IsTaggedByIndex));
        Code.Gap().Line($"readonly {Services}.Description {Services}.IDescribed.Describe() => {Support}.{method}<{Self}>(")
            .Indented(cases.Prepend($"{format}, static variant => variant.Index"), ",", ");");
    }
}
