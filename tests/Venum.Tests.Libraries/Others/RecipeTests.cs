using System.Globalization;
using System.Text.Json;
using CsvHelper;
using CsvHelper.Configuration;
using CsvHelper.TypeConversion;
using FluentValidation;
using Riok.Mapperly.Abstractions;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Venum.Shapes;
using Venum.Unions;

namespace Venum.Tests.Others;

public class RecipeTests
{
    [Fact]
    public void Serilog_has_the_value_of_a_result() => Log(new LoggerConfiguration(), Result<int, string>.Ok(7)).ShouldContain("Case: 7");

    [Fact]
    public void Serilog_has_nothing_but_the_data_with_its_recipe()
    {
        var configuration = new LoggerConfiguration()
            .Destructure.ByTransformingWhere<object>(type => TypeShape.Of(type) is ChoiceShape or OptionalShape, value => $"{value}");
        Log(configuration, new { Shape = Shape.Circle(2), Cell = (Cell)5L, Some = Optional.Some(Light.Red.Instance) })
            .ShouldBe("""{ Shape: "Circle { Radius = 2 }", Cell: "5", Some: "Some(Red)" }""");
    }

    [Fact]
    public void CsvHelper_gets_a_variant_back_with_its_recipe()
    {
        Box<Variant<int, string>>[] rows = [Box.Of<Variant<int, string>>(5), Box.Of<Variant<int, string>>("5")];
        using var text = new StringWriter();
        using (var writer = new CsvWriter(text, CultureInfo.InvariantCulture, leaveOpen: true))
        {
            writer.Context.TypeConverterCache.AddConverter(new JsonCell<Variant<int, string>>());
            writer.WriteRecords(rows);
        }

        using var reader = new CsvReader(new StringReader(text.ToString()), CultureInfo.InvariantCulture);
        reader.Context.TypeConverterCache.AddConverter(new JsonCell<Variant<int, string>>());
        reader.GetRecords<Box<Variant<int, string>>>().ToList().ShouldBe(rows);
    }

    [Fact]
    public void Mapperly_maps_a_variant_and_an_optional_with_their_recipes() =>
        ItemMapper.Map(new Item(Light.Red.Instance, Shape.Circle(2), new Part(1), new Part(2)))
            .ShouldBe(new ItemDto(Light.Red.Instance, Shape.Circle(2), new PartDto(1), new PartDto(2)));

    [Theory]
    [InlineData(1, true)]
    [InlineData(-1, false)]
    public void FluentValidation_reaches_a_case(double radius, bool isValid)
    {
        var circles = new InlineValidator<Shape.Circle> { validator => validator.RuleFor(circle => circle.Radius).GreaterThan(0) };
        var boxes = new InlineValidator<Box<Shape>>
        {
            validator => validator.RuleFor(box => box.Value).SetInheritanceValidator(cases => cases.Add(circles)),
        };
        boxes.Validate(Box.Of(Shape.Circle(radius))).IsValid.ShouldBe(isValid);
    }

    private static string Log(LoggerConfiguration configuration, object value)
    {
        var sink = new LastEvent();
        using var logger = configuration.WriteTo.Sink(sink).CreateLogger();
        logger.Information("{@Value}", value);
        return sink.Text;
    }

    private sealed class LastEvent : ILogEventSink
    {
        public string Text { get; private set; }

        public void Emit(LogEvent logEvent) => Text = logEvent.RenderMessage(CultureInfo.InvariantCulture);
    }
}

internal sealed class JsonCell<T> : TypeConverter<T>
{
    public override T ConvertFromString(string text, IReaderRow row, MemberMapData memberMapData) => JsonSerializer.Deserialize<T>(text);

    public override string ConvertToString(T value, IWriterRow row, MemberMapData memberMapData) => JsonSerializer.Serialize(value);
}

internal sealed record Part(int Size);

internal sealed record PartDto(int Size);

internal sealed record Item(Light Light, Shape Shape, Variant<int, Part> Either, Optional<Part> Spare);

internal sealed record ItemDto(Light Light, Shape Shape, Variant<int, PartDto> Either, Optional<PartDto> Spare);

[Mapper]
internal static partial class ItemMapper
{
    public static partial ItemDto Map(Item item);

    private static partial PartDto MapPart(Part part);

    private static Variant<int, PartDto> MapEither(Variant<int, Part> either) => either.MapT1(MapPart);

    private static Optional<PartDto> MapSpare(Optional<Part> spare) => spare.Map(MapPart);
}
