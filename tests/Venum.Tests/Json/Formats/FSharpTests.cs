using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;
using Venum.Tests.FSharp;

namespace Venum.Tests.Json.Formats;

/// <summary>FSharp.SystemTextJson reads what Venum writes, and the reverse.</summary>
public class FSharpTests
{
    private static readonly Dictionary<string, JsonFSharpOptions> Peers = new()
    {
        ["Tagging = Tagging.Adjacent, TagName = \"Case\", ContentName = \"Fields\", Fields = CaseFields.Array"] =
            JsonFSharpOptions.Default(),
        ["Tagging = Tagging.Adjacent, TagName = \"Case\", ContentName = \"Fields\", Fields = CaseFields.Unwrapped"] =
            JsonFSharpOptions.Default().WithUnionUnwrapSingleFieldCases(),
        ["Tagging = Tagging.Adjacent, TagName = \"Case\", ContentName = \"Fields\""] = JsonFSharpOptions.Default().WithUnionNamedFields(),
        ["TagName = \"Case\""] = JsonFSharpOptions.Default().WithUnionInternalTag().WithUnionNamedFields(),
        ["Tagging = Tagging.External"] = JsonFSharpOptions.Default()
            .WithUnionExternalTag().WithUnionNamedFields().WithUnionUnwrapFieldlessTags(),
        ["Tagging = Tagging.External, Fields = CaseFields.Unwrapped, Naming = Naming.CamelCase"] = JsonFSharpOptions.Default()
            .WithUnionExternalTag().WithUnionUnwrapSingleFieldCases().WithUnionUnwrapFieldlessTags()
            .WithUnionTagNamingPolicy(JsonNamingPolicy.CamelCase),
        ["Tagging = Tagging.None"] = JsonFSharpOptions.Default().WithUnionUntagged(),
    };

    private static readonly Gen<Figure> Figures = Gen.Recursive<Figure>((depth, inner) => Gen.OneOf(
        Gen.Const(Figure.Empty),
        Gen.Double[-9, 9].Select(Figure.NewCircle),
        Gen.Select(Gen.Int, Gen.Int, Figure.NewBox),
        depth > 3 ? Gen.Const(Figure.Empty) : Gen.Select(Gen.String[Gen.Char.AlphaNumeric, 0, 9], inner, Figure.NewLabel),
        depth > 3 ? Gen.Const(Figure.Empty) : inner.Array[0, 3].Select(Figure.NewGroup)));

    public static TheoryData<string> Formats => [.. Peers.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Both_write_and_read_the_same_JSON(string format)
    {
        var union = UserCode.Compile($$"""
            [DiscriminatedUnion({{format}})]
            partial record Figure
            {
                partial record Empty;
                partial record Circle(double Radius);
                partial record Box(int Width, int Height);
                partial record Label(string Text, Figure Inner);
                partial record Group(Figure[] Items);
            }
            """).ShouldBeClean().Load().GetType("Figure");
        var peer = Peers[format].ToJsonSerializerOptions();
        Figures.Holds(figure =>
        {
            var byPeer = JsonSerializer.Serialize(figure, peer);
            var byVenum = JsonSerializer.Serialize(JsonSerializer.Deserialize(byPeer, union), union);
            byVenum.ShouldBe(byPeer);
            JsonSerializer.Deserialize<Figure>(byVenum, peer).ShouldBe(figure);
        });
    }
}
