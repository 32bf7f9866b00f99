using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes what venums and unions have in common.</summary>
internal abstract class ClosedTypeEmitter
{
    private readonly HashSet<string> _takenNames;

    protected ClosedTypeEmitter(ClosedTypeSpec spec)
    {
        Spec = spec;
        Code = new CodeWriter(spec.Type.Namespace, spec.Type.Imports);
        _takenNames = [.. spec.TakenNames];
        Tags = MemberName("Tags");
        Tag = MemberName("Tag");
    }

    public ClosedTypeSpec Spec { get; }

    public CodeWriter Code { get; }

    public string Self => Spec.Type.FullName;

    protected string Tags { get; }

    protected string Tag { get; }

    protected abstract string BaseList { get; }

    protected abstract bool HasJsonConverter { get; }

    public static string Emit(ClosedTypeSpec spec) =>
        (spec.Venum is { } venum ? new VenumEmitter(spec, venum) : (ClosedTypeEmitter)new UnionEmitter(spec, spec.Union!)).Emit();

    public string TypeOf(CaseSpec member) => $"{Self}.{Identifier(member.Name)}";

    /// <summary>A generated method may overload the user's methods, but nothing else.</summary>
    public string MethodName(string wanted) => Free(wanted, _takenNames.Contains);

    /// <summary>
    /// Writes statements that run <paramref name="statement"/> for the current case, given its index and its typed value.
    /// </summary>
    public abstract void WriteDispatch(Func<int, string, string> statement);

    protected string MemberName(string wanted)
    {
        var name = Free(wanted, candidate => _takenNames.Contains(candidate) || Spec.MethodNames.Contains(candidate));
        _takenNames.Add(name);
        return name;
    }

    protected abstract void WriteMembers();

    protected abstract void WriteDescription();

    protected abstract void WriteCaseMembers(CaseSpec member, int index);

    protected virtual void WriteCaseAttributes(CaseSpec member)
    {
    }

    /// <summary>Writes the types that stand beside this one.</summary>
    protected virtual void WriteSiblings()
    {
    }

    private string Emit()
    {
        var match = new MatchEmitter(this);
        using (Code.Containers(Spec.Type))
        {
            WriteSiblings();
            Code.Line($"[{Services}.Described(typeof({Spec.Type.UnboundName}))]");
            if (HasJsonConverter)
            {
                Code.Line(JsonConverter);
            }

            using (Code.Block($"{(Spec.NeedsAbstract ? "abstract " : "")}{Spec.Type.Declaration}{BaseList}"))
            {
                if (Spec.NeedsConstructor)
                {
                    Code.Line($"private {Spec.Type.Identifier}() {{ }}");
                }

                WriteHidingProperties(Spec.HidingProperties);
                WriteTags();
                WriteMembers();
                match.WriteMethods();
                Code.Gap().Line($"private static {Services}.Description __Describe() =>");
                WriteDescription();
                for (var index = 0; index < Spec.Cases.Count; index++)
                {
                    WriteCase(Spec.Cases[index], index);
                }
            }
        }

        if (Spec.Extensions is { } extensions)
        {
            new TaskMatchEmitter(match, extensions).Write();
        }

        return Code.ToString();
    }

    private void WriteTags()
    {
        using (Code.Summary("One compile-time constant for each nested record.").Block($"public enum {Tags}"))
        {
            foreach (var member in Spec.Cases)
            {
                Code.Summary($"The tag of <c>{member.Name}</c>.").Line($"{Identifier(member.Name)},");
            }
        }
    }

    private void WriteCase(CaseSpec member, int index)
    {
        Code.Gap();
        if (!member.HasDocumentation)
        {
            Code.Summary($"<c>{member.Name}</c>.");
        }

        WriteCaseAttributes(member);
        using (Code.Block($"{member.Modifiers} partial record {Identifier(member.Name)} : {Self}".TrimStart()))
        {
            WriteHidingProperties(member.HidingProperties);
            WriteCaseMembers(member, index);
        }
    }

    // C# makes no property for a positional parameter whose name an inherited method or nested type already has.
    private void WriteHidingProperties(EquatableArray<ValueSpec> properties)
    {
        foreach (var property in properties)
        {
            var name = Identifier(property.Name);
            Code.Summary($"The <c>{property.Name}</c> parameter.").Line($"public new {property.Type} {name} {{ get; init; }} = {name};");
        }
    }
}
