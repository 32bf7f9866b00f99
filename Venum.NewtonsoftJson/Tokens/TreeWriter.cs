using System.Runtime.CompilerServices;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Collects JSON that is checked, changed or compared before it goes to another writer.</summary>
internal sealed class TreeWriter : JTokenWriter
{
    // By the identity of the text, which survives each copy of a raw token.
    private static readonly ConditionalWeakTable<string, UnknownCase> s_written = [];

    public TreeWriter(JsonWriter final)
    {
        (Culture, DateTimeZoneHandling) = (final.Culture, final.DateTimeZoneHandling);
        IsForComparing = final is TreeWriter { IsForComparing: true };
    }

    /// <summary>Whether an unknown case may be one raw token here. Its tokens would take a hundred times its size at each level.</summary>
    public bool IsForComparing { get; init; }

    /// <summary>The unknown case that the text of a raw token stands for, if any.</summary>
    public static UnknownCase? UnknownCaseOf(string raw) => s_written.TryGetValue(raw, out var original) ? original : null;

    public void WriteUnknownCase(UnknownCase original, string text)
    {
        s_written.TryAdd(text, original);
        WriteRawValue(text);
    }
}
