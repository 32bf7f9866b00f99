using System.Globalization;
using Newtonsoft.Json;
using Venum.Unions;

namespace Venum.Tests.NewtonsoftJson;

/// <summary>A converter gets numbers and dates after the reader has parsed them. Nothing may be lost by that.</summary>
public class PrecisionTests
{
    private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings().AddVenum();

    [Theory]
    [InlineData("1.2345678901234567890123456789")]
    [InlineData("-1.50")]
    public void A_decimal_keeps_its_digits(string digits) =>
        Read<Optional<decimal>>(digits).Get().ToString(CultureInfo.InvariantCulture).ShouldBe(digits);

    [Fact]
    public void Decimals_keep_their_digits_wherever_the_buffer_ends()
    {
        var numbers = Enumerable.Range(1, 2000).Select(number => Optional.Some(1m / number)).ToList();
        Read<List<Optional<decimal>>>(JsonConvert.SerializeObject(numbers, Settings)).ShouldBe(numbers);
    }

    [Fact]
    public void Texts_like_dates_stay_as_they_are_wherever_the_buffer_ends()
    {
        var texts = Enumerable.Range(1, 2000).Select(year => Optional.Some($"{year:0000}-01-02T03:04:05.10+06:00")).ToList();
        Read<List<Optional<string>>>(JsonConvert.SerializeObject(texts, Settings)).ShouldBe(texts);
    }

    [Fact]
    public void An_escaped_text_like_a_date_stays_as_it_is() => Read<Optional<string>>(@"'\/Date(0)\/'").Get().ShouldBe("/Date(0)/");

    [Fact]
    public void A_date_keeps_its_offset() =>
        Read<Result<DateTimeOffset, int>>("""{"$type":"Ok","value":"2020-01-02T03:04:05+06:00"}""")
            .Get().Offset.ShouldBe(TimeSpan.FromHours(6));

    [Theory]
    [InlineData("1e-300", 1e-300)]
    [InlineData("NaN", double.NaN)]
    [InlineData("-Infinity", double.NegativeInfinity)]
    [InlineData("\"Infinity\"", double.PositiveInfinity)]
    public void A_double_is_read(string json, double expected) => Read<Optional<double>>(json).Get().ShouldBe(expected);

    [Fact]
    public void A_fraction_is_no_int() => Should.Throw<JsonReaderException>(() => Read<Optional<int>[]>("[1,2.5]")).Path.ShouldBe("[1]");

    private static T Read<T>(string json) => JsonConvert.DeserializeObject<T>(json, Settings);
}
