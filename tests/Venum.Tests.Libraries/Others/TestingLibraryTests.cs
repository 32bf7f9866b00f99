using System.Reflection;
using Venum.Unions;
using VerifyTests;
using VerifyXunit;
using Xunit.Sdk;
using static AwesomeAssertions.AssertionExtensions;

namespace Venum.Tests.Others;

public class TestingLibraryTests
{
    public static TheoryData<object, object> DifferentValues => new()
    {
        { Result<int, string>.Ok(1), Result<int, string>.Ok(2) },
        { Result<int, int>.Ok(1), Result<int, int>.Error(1) },
        { Optional.Some(1), Optional.Some(2) },
        { Light.Red.Instance, Light.Green.Instance },
        { Shape.Circle(1), Shape.Circle(2) },
        { Shape.Empty(), Shape.Circle(0) },
    };

    [Theory]
    [MemberData(nameof(DifferentValues), DisableDiscoveryEnumeration = true)]
    public void Equivalent_of_xunit_sees_the_data(object first, object second) =>
        Should.Throw<EquivalentException>(() => Assert.Equivalent(first, second));

    [Fact]
    public void Equivalent_of_xunit_throws_for_a_variant() =>
        Should.Throw<TargetInvocationException>(() => Assert.Equivalent((Cell)1L, (Cell)1L));

    [Theory]
    [MemberData(nameof(DifferentValues), DisableDiscoveryEnumeration = true)]
    public void AwesomeAssertions_sees_the_data(object first, object second) =>
        Should.Throw<XunitException>(() => first.Should().BeEquivalentTo(second, options => options.PreferringRuntimeMemberTypes()));

    [Fact]
    public void AwesomeAssertions_needs_run_time_types_to_see_the_data_of_a_case()
    {
        var (small, large) = (Box.Of(Shape.Circle(1)), Box.Of(Shape.Circle(2)));
        Should.NotThrow(() => small.Should().BeEquivalentTo(large));
        Should.Throw<XunitException>(() => small.Should().BeEquivalentTo(large, options => options.PreferringRuntimeMemberTypes()));
    }

    [Fact]
    public async Task A_snapshot_has_the_data_and_its_case()
    {
        var folder = Directory.CreateTempSubdirectory("venum-snapshot-");
        var value = new { Shape = Shape.Rectangle(1, 2), Light = Light.Amber.Instance, Result = Result<int, string>.Ok(1) };
        var settings = new VerifySettings();
        settings.UseDirectory(folder.FullName);
        settings.DisableDiff();
        settings.AutoVerify(includeBuildServer: true, throwException: false);

        var snapshot = await Verifier.Verify(value, settings);

        string.Concat(snapshot.Text.Split(' ', '\n'))
            .ShouldBe("{Shape:{Width:1.0,Height:2.0,Tag:Rectangle},Light:Amber,Result:{IsOk:true,Case:1}}");
        folder.Delete(recursive: true);
    }
}
