using System.Runtime.CompilerServices;
using System.Text;
using Venum.Shapes;

namespace Venum.Structural;

/// <summary>Prints a list as [1, 2], a set as {1, 2} and a dictionary as {a: 1}. Null prints as nothing, as in any record.</summary>
internal static class ContentPrinter
{
    public static void Print(StringBuilder builder, object? value)
    {
        if ((value = Content.OrNull(value)) is null)
        {
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var content = Content.Of(value);
        if (content.HasOwnEquality(value))
        {
            builder.Append(value);
            return;
        }

        var parts = content.Parts(value).ToList();
        switch (content.Kind)
        {
            case ContentKind.Optional or ContentKind.Variant when parts is not [.., { } inner] || Content.Of(inner).HasOwnEquality(inner):
                builder.Append(value);
                break;
            case ContentKind.Optional:
                Print(builder, "Some(", parts, ")");
                break;
            case ContentKind.Variant:
                Print(builder, ((VariantShape)TypeShape.Of(value.GetType())!).CaseOf(value).Name + "(", parts[1..], ")");
                break;
            case ContentKind.Entry:
                Print(builder, "", parts, "", separator: ": ");
                break;
            case ContentKind.Tuple:
                Print(builder, "(", parts, ")");
                break;
            case ContentKind.List:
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
