using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes the property of a venum's positional parameter, so that no call can change a constant.</summary>
internal static class DataEmitter
{
    public static void Write(CodeWriter code, TypeSpec venum, DataSpec data)
    {
        code.Gap().LineIf(!data.HasAnnotations, "#nullable disable annotations");
        if (data.Setter == Setter.None)
        {
            WriteHeader(code, venum, data);
            WriteAttributes(code, data.FieldAttributes, "field: ");
            code.Line($"public {data.Type} {Identifier(data.Name)} {{ get; }} = {Identifier(data.Name)};");
        }
        else
        {
            WriteGuarded(code, venum, data);
        }

        code.LineIf(!data.HasAnnotations, "#nullable enable annotations");
    }

    private static void WriteGuarded(CodeWriter code, TypeSpec venum, DataSpec data)
    {
        var field = $"__{data.Name}Value";
        WriteAttributes(code, data.FieldAttributes);
        code.Line($"private readonly {data.Type} {field} = {Identifier(data.Name)};");
        WriteHeader(code, venum, data);
        using (code.Block($"public {data.Type} {Identifier(data.Name)}"))
        {
            var accessor = data.Setter == Setter.Protected ? "protected init" : "init";
            var assign = $"{Services}.ConstantData.Assign<{venum.FullName}, {data.Type}>";

            // The attribute tells the completeness check that the getter only reads a field.
            code.Line($"[global::System.Runtime.CompilerServices.CompilerGenerated] get => this.{field};");
            code.Line($"{accessor} => {assign}(this, {Literal(data.Name)}, ref this.{field}, value);");
        }
    }

    private static void WriteHeader(CodeWriter code, TypeSpec venum, DataSpec data)
    {
        code.Summary($"<inheritdoc cref=\"{venum.Identifier}\" path=\"/param[@name='{data.Name}']/node()\"/>");
        WriteAttributes(code, data.PropertyAttributes);
    }

    private static void WriteAttributes(CodeWriter code, EquatableArray<string> attributes, string target = "")
    {
        foreach (var attribute in attributes)
        {
            code.Line($"[{target}{attribute}]");
        }
    }
}
