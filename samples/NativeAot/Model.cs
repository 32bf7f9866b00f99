using System.Text.Json.Serialization;
using Venum;
using Venum.Collections;
using Venum.Unions;

namespace NativeAot;

[Venum]
internal abstract partial record Light([VenumKey] char Letter)
{
    partial record Red() : Light('r');
    partial record Green() : Light('g');
}

[DiscriminatedUnion]
internal abstract partial record Shape
{
    public partial record Circle(double Radius, Light Fill);
    public partial record Empty;
}

[DiscriminatedUnion]
internal abstract partial record Chain<T>
{
    public partial record Link(T Head, Chain<T>? Tail);
}

[DiscriminatedUnion(StructuralEquality = true)]
internal partial record Stock
{
    partial record Shelf(HashSet<int> Sizes, Dictionary<string, int[]> Counts);
}

[Variant<long, string>(Names = ["Number", "Text"])]
internal readonly partial struct Label;

internal sealed record Drawing(
    Shape Shape,
    Shape.Circle Circle,
    Chain<int> Chain,
    VenumSet<Light> Lights,
    VenumMap<Light, Shape> Legend,
    Variant<int, Shape> Either,
    Label Label,
    [property: JsonConverter(typeof(UntaggedVariantJsonConverter))] Variant<string, double> Id,
    Optional<Light> Border,
    Result<bool, string> Saved);

[JsonSourceGenerationOptions(Converters = [typeof(VenumJsonConverter)])]
[JsonSerializable(typeof(Drawing))]
[JsonSerializable(typeof(Shape.Empty))]
[JsonSerializable(typeof(Chain<int>.Link))]
internal sealed partial class DrawingContext : JsonSerializerContext;
