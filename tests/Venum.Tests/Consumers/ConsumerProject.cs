using System.Diagnostics;

namespace Venum.Tests.Consumers;

/// <summary>A project outside the repository with one plain reference and warnings as errors, driven by the real SDK.</summary>
internal sealed class ConsumerProject : IDisposable
{
    /// <summary>Such projects build the same libraries, so their tests take turns.</summary>
    public const string Collection = "Real builds";

    private static readonly string Framework = $"net{Environment.Version.Major}.0";

    public ConsumerProject(string library, string program, string extraXml = "", string sdk = "Microsoft.NET.Sdk")
    {
        Write("App.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>{Framework}</TargetFramework>
                <LangVersion>12</LangVersion>
                <Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                <ProjectReference Include="{Repository.PathOf($"{library}/{library}.csproj")}" />
              </ItemGroup>
              {extraXml}
            </Project>
            """);
        Write("Program.cs", program);
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("venum-consumer-").FullName;

    public void Write(string file, string text) => File.WriteAllText(Path.Combine(Folder, file), text);

    public string Read(string file) => File.ReadAllText(Path.Combine(Folder, file));

    public (int ExitCode, string Output) Build(params string[] arguments) => Dotnet(["build", "--nologo", .. arguments]);

    public string Run(params string[] arguments) =>
        Succeed([$"bin/Debug/{Framework}/App.dll", .. arguments]).Trim().ReplaceLineEndings("\n");

    public string Succeed(params string[] arguments)
    {
        var (exitCode, output) = Dotnet(arguments);
        exitCode.ShouldBe(0, output);
        return output;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private (int ExitCode, string Output) Dotnet(string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that outlived the command would hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        // The libraries are up to date as the tests were built. .ci/sdks builds them as a user's project does.
        start.Environment["VenumOwnBuild"] = "true";
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + errors.GetAwaiter().GetResult());
    }
}
