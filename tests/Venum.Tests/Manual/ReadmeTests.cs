using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Venum.Tests.Manual;

public partial class ReadmeTests
{
    [Fact]
    public void The_warning_that_it_shows_is_the_real_one()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));
        var program = FirstProgram().Match(readme).Groups[1].Value
            .Replace("    partial record Circle", "    partial record Triangle(double Side);\n    partial record Circle");

        var code = new UserCode(
            [program, "global using System;"], configure: options => options.WithOutputKind(OutputKind.ConsoleApplication));

        var warning = code.Diagnostics.Where(found => found.Id != "CS8509").ShouldHaveSingleItem();
        readme.ShouldContain($"warning {warning.Id}: {UserCode.Message(warning)}", Case.Sensitive);
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex FirstProgram();
}
