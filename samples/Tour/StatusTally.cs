using System.Globalization;
using Venum.Collections;

namespace Tour;

/// <summary>Counts status codes in a map, and checks them against a set.</summary>
internal static class StatusTally
{
    private static readonly VenumSet<HttpStatus> s_worthRetrying =
        VenumSet<HttpStatus>.Range(HttpStatus.BadGateway.Instance, HttpStatus.GatewayTimeout.Instance) | HttpStatus.RequestTimeout.Instance;

    /// <summary>Prints the tally, and returns whether every input was a status.</summary>
    public static bool Show(IEnumerable<string> inputs, TextWriter output)
    {
        var counts = new VenumMap<HttpStatus, int>();
        var problems = new List<string>();
        foreach (var input in inputs)
        {
            try
            {
                counts.GetOrAddRef(Read(input))++;
            }
            catch (Exception error) when (error is FormatException or ArgumentException)
            {
                problems.Add(error.Message);
            }
        }

        output.WriteLine("HTTP statuses");
        foreach (var (status, count) in counts)
        {
            output.WriteLine($"  {count} x {status.Code} {status.Phrase}: {Advice(status.Class)}");
        }

        var retries = counts.Keys & s_worthRetrying;
        output.WriteLine($"  Worth retrying: {(retries.IsEmpty ? "none" : retries)}");
        problems.ForEach(problem => output.WriteLine($"  Skipped: {problem}"));
        return problems.Count == 0;
    }

    private static HttpStatus Read(string input) =>
        int.TryParse(input, CultureInfo.InvariantCulture, out var code) ? HttpStatus.FromCode(code)
        : HttpStatus.TryFromPhrase(input, out var status) ? status
        : HttpStatus.Parse(input);

    private static string Advice(StatusClass statusClass) => statusClass switch
    {
        StatusClass.Informational => "keep waiting",
        StatusClass.Successful => "done",
        StatusClass.Redirection => "look elsewhere",
        StatusClass.ClientError => "check the request",
        StatusClass.ServerError => "check the server",
    };
}
