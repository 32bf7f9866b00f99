using System.Text;
using System.Text.Json;

namespace Notebook;

/// <summary>Prints a Jupyter notebook without its outputs.</summary>
internal static class Program
{
    public static int Run(string[] arguments, TextWriter output, TextWriter errors)
    {
        if (arguments.Length > 1)
        {
            errors.WriteLine("Usage: Notebook [file] > cleared.ipynb");
            return 2;
        }

        var path = arguments.FirstOrDefault() ?? Path.Combine(AppContext.BaseDirectory, "example.ipynb");
        try
        {
            output.Write(NotebookFile.Write(NotebookFile.Read(File.ReadAllBytes(path)).WithoutOutputs()));
            return 0;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            errors.WriteLine($"{path}: {error.Message}");
            return 1;
        }
    }

    private static int Main(string[] arguments)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        return Run(arguments, output, Console.Error);
    }
}
