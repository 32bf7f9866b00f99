namespace Tour;

internal static class Program
{
    public static int Run(string[] arguments, TextWriter output)
    {
        if (arguments.Length > 0)
        {
            return StatusTally.Show(arguments, output) ? 0 : 1;
        }

        StatusTally.Show(["200", "200", "404", "notfound", "503", "Moved Permanently", "NotFund"], output);
        Order.Show(output);
        Expression.Show(output);
        Tokens.Show(output);
        return 0;
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out);
}
