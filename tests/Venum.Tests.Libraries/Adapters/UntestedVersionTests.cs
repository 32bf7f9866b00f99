using Dapper;
using MessagePack;
using Newtonsoft.Json;

namespace Venum.Tests.Adapters;

public class UntestedVersionTests
{
    [Theory]
    [InlineData(typeof(VenumNewtonsoftExtensions), typeof(JsonSerializerSettings), "Newtonsoft.Json 99. Use Newtonsoft.Json 13")]
    [InlineData(typeof(VenumMessagePackExtensions), typeof(MessagePackSerializerOptions), "MessagePack 99. Use MessagePack 2 or 3")]
    public void AddVenum_refuses_a_later_version_and_names_the_remedy(Type setUp, Type options, string message) =>
        new LaterVersion(options).RefusalOf(setUp, "AddVenum", options).ShouldContain(message);

    [Fact]
    public void So_does_registering_with_Dapper() =>
        new LaterVersion(typeof(SqlMapper)).RefusalOf(typeof(VenumTypeHandlers), "Register").ShouldContain("Dapper 99. Use Dapper 2");
}
