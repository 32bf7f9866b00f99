using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes a union's base record with its factories, and the union's implicit conversions.</summary>
internal sealed class CreationEmitter(CodeWriter code, string union)
{
    public void WriteBase(BaseSpec spec)
    {
        // A data contract may derive only from a type that is one, or is serializable.
        code.Summary("Makes the cases of its union. Call these methods on the union itself.")
            .Line(Hidden)
            .Line("[global::System.Serializable]");
        using (code.Block($"{spec.Accessibility} abstract record {spec.GenericName}{spec.Constraints}"))
        {
            code.Line($"private protected {spec.Name}() {{ }}");
            foreach (var factory in spec.Factories)
            {
                Write(factory, $"{factory.Accessibility} static {union} {Identifier(factory.Name)}");
            }

            if (spec.IsRecursive)
            {
                WriteStackChecks(spec);
            }
        }

        code.Gap();
    }

    public void WriteConversion(FactorySpec conversion) => Write(conversion, $"public static implicit operator {union}");

    private void Write(FactorySpec factory, string head)
    {
        code.Gap();
        foreach (var line in factory.Header)
        {
            code.Line(line);
        }

        code.Line($"{head}({List(factory.Parameters)}) => {factory.Value};");
    }

    // Every case asks its base first, so a union that is nested too deeply throws and does not end the process.
    private void WriteStackChecks(BaseSpec spec)
    {
        using (code.InheritDoc().Block($"public virtual bool Equals({spec.GenericName}? other)"))
        {
            code.Line(RecordEmitter.EnsureStack).Line("return other is not null && this.EqualityContract == other.EqualityContract;");
        }

        using (code.InheritDoc().Block("public override int GetHashCode()"))
        {
            code.Line(RecordEmitter.EnsureStack).Line("return this.EqualityContract.GetHashCode();");
        }
    }
}
