using System.Runtime.CompilerServices;
using System.Text;
using Venum.Shapes;

namespace Venum.Structural;

/// <summary>Prints a list as [1, 2], a set as {1, 2} and a dictionary as {a: 1}. Null prints as nothing, as in any record.</summary>
internal static class ContentPrinter
{
    public static void Print(StringBuilder builder, object? value)
    {
        if ((value = Decomposer.OrNull(value)) is null)
        {
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var content = Decomposer.Of(value);
        if (content.HasOwnEquality(value))
        {
            builder.Append(value);
            return;
        }

        var parts = content.Parts(value).ToList();
        switch (content.Kind)
        {
            case StructureKind.Optional or StructureKind.Variant
                when parts is not [.., { } inner] || Decomposer.Of(inner).HasOwnEquality(inner):
                builder.Append(value);
                break;
            case StructureKind.Optional:
                Print(builder, "Some(", parts, ")");
                break;
            case StructureKind.Variant:
                Print(builder, ((VariantShape)TypeShape.Of(value.GetType())!).CaseOf(value).Name + "(", parts[1..], ")");
                break;
            case StructureKind.Entry:
                Print(builder, "", parts, "", separator: ": ");
                break;
            case StructureKind.Tuple:
                Print(builder, "(", parts, ")");
                break;
            case StructureKind.List:
                Print(builder, "[", parts, "]");
                break;
            default:
                Print(builder, "{", parts, "}");
                break;
        }
    }

    private static void Print(StringBuilder builder, string opening, List<object?> parts, string closing, string separator = ", ")
    {
        builder.Append(opening);
        for (var index = 0; index < parts.Count; index++)
        {
            Print(builder.Append(index > 0 ? separator : ""), parts[index]);
        }

        builder.Append(closing);
    }
}
