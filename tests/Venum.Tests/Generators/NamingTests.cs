using System.Text.Json;
using CsCheck;
using Venum.Shapes;

namespace Venum.Tests.Generators;

public class NamingTests
{
    [Theory]
    [InlineData(Naming.CamelCase)]
    [InlineData(Naming.SnakeCaseLower)]
    [InlineData(Naming.SnakeCaseUpper)]
    [InlineData(Naming.KebabCaseLower)]
    [InlineData(Naming.KebabCaseUpper)]
    public void Names_are_those_of_the_serializers_policy(Naming naming)
    {
        var policy = (JsonNamingPolicy)typeof(JsonNamingPolicy).GetProperty(naming.ToString()).GetValue(null);
        var identifiers = Gen.String[Gen.Char["ABCabc12_ÉéǅΣß語"], 1, 8]
            .Where(name => !char.IsDigit(name[0]) && name.Trim('_').Length > 0)
            .Values(300).Append("XMLReader").Append("SHA512Hash").DistinctBy(policy.ConvertName).ToList();
        var constants = string.Concat(identifiers.Select(name => $"partial record @{name};"));
        var venum = UserCode.Compile($"[Venum(Naming = Naming.{naming})] partial record V {{ {constants} }}").Load().GetType("V");
        ((VenumShape)TypeShape.Of(venum)).Cases.Select(constant => constant.Name).ShouldBe(identifiers.Select(policy.ConvertName));
    }

    [Fact]
    public void The_values_are_those_of_the_serializer() =>
        Enum.GetNames<Naming>().ShouldBe(Enum.GetNames<System.Text.Json.Serialization.JsonKnownNamingPolicy>());

    [Fact]
    public void The_nearest_setting_wins()
    {
        var union = UserCode.Compile("""
            [DiscriminatedUnion(Naming = Naming.KebabCaseLower)]
            partial record U
            {
                partial record OneA;
                [VenumName("Own")] partial record TwoB;
                [DiscriminatedUnion] partial record G { partial record ThreeC; }
                [DiscriminatedUnion(Naming = Naming.Unspecified)] partial record H { partial record FourD; }
            }
            """).ShouldBeClean().Load().GetType("U");
        ((UnionShape)TypeShape.Of(union)).Cases.Select(member => member.Name).ShouldBe(["one-a", "Own", "three-c", "FourD"]);
    }
}
