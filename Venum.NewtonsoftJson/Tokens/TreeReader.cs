using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Venum.NewtonsoftJson;

/// <summary>Reads a <see cref="Source"/> as its own reader would have: a value of a known type is parsed from its text.</summary>
internal sealed class TreeReader : JTokenReader, IJsonLineInfo
{
    private readonly Source _source;

    public TreeReader(Source source)
        : base(source.Token)
    {
        _source = source;
        MaxDepth = null;
        CopySettings(source.Origin.Reader, this);
    }

    public Source Current => _source.At(CurrentToken ?? _source.Token);

    public override string Path => Current.Path;

    int IJsonLineInfo.LineNumber => Current.Line?.Number ?? 0;

    int IJsonLineInfo.LinePosition => Current.Line?.Position ?? 0;

    bool IJsonLineInfo.HasLineInfo() => Current.Line is not null;

    public override int? ReadAsInt32() => ReadAs(value => value.ReadAsInt32());

    public override double? ReadAsDouble() => ReadAs(value => value.ReadAsDouble());

    public override decimal? ReadAsDecimal() => ReadAs(value => value.ReadAsDecimal());

    public override string? ReadAsString() => ReadAs(value => value.ReadAsString());

    public override DateTime? ReadAsDateTime() => ReadAs(value => value.ReadAsDateTime());

    public override DateTimeOffset? ReadAsDateTimeOffset() => ReadAs(value => value.ReadAsDateTimeOffset());

    private static void CopySettings(JsonReader from, JsonReader to)
    {
        (to.Culture, to.DateFormatString, to.DateTimeZoneHandling) = (from.Culture, from.DateFormatString, from.DateTimeZoneHandling);
        (to.DateParseHandling, to.FloatParseHandling) = (from.DateParseHandling, from.FloatParseHandling);
    }

    private T? ReadAs<T>(Func<JsonReader, T?> read)
    {
        if (!Read() || TokenType == JsonToken.EndArray)
        {
            return default;
        }

        using JsonReader single = CurrentToken!.Annotation<Literal>()?.Open() ?? (JsonReader)new JTokenReader(CurrentToken);
        CopySettings(this, single);
        try
        {
            var value = read(single);
            SetToken(single.TokenType, single.Value, updateIndex: false);
            return value;
        }
        catch (JsonReaderException error)
        {
            var (reason, line) = (error.Message.Split(" Path '")[0], Current.Line);
            throw new JsonReaderException(Places.Append(reason, Path, line), Path, line?.Number ?? 0, line?.Position ?? 0, error);
        }
    }
}
