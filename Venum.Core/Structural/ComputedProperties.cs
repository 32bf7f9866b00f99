using System.Runtime.CompilerServices;
using System.Text;

namespace Venum.Structural;

/// <summary>Prints the value of a computed property, or "..." where that value has computed properties without end.</summary>
internal static class ComputedProperties
{
    // Each step may multiply the value's size, as a derivative does, so memory would run out before the stack.
    private const int DeepestRepeat = 8;

    /// <summary>How many computed properties are being printed, one inside the other.</summary>
    [ThreadStatic]
    private static int t_depth;

    public static void Print(StringBuilder builder, object? value, bool byContent, bool alwaysRepeats)
    {
        var (depth, start) = (t_depth++, builder.Length);
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            if (alwaysRepeats && depth >= DeepestRepeat && value is not null)
            {
                throw new InsufficientExecutionStackException();
            }

            if (byContent)
            {
                ContentPrinter.Print(builder, value);
            }
            else
            {
                builder.Append(value);
            }
        }
        catch (InsufficientExecutionStackException) when (depth == 0)
        {
            // All the nested calls of ToString are left at once, since finishing them would take exponential time.
            builder.Length = start;
            builder.Append("...");
        }
        finally
        {
            t_depth = depth;
        }
    }
}
