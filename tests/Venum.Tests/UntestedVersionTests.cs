using Microsoft.AspNetCore.OpenApi;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Venum.Tests;

public class UntestedVersionTests
{
    [Theory]
    [InlineData(typeof(VenumEntityFrameworkExtensions), "UseVenum", typeof(DbContextOptionsBuilder), "EF Core 99. Use EF Core 1")]
    [InlineData(typeof(VenumAspNetCoreExtensions), "AddVenum", typeof(OpenApiOptions), "OpenApi 99. Use Microsoft.AspNetCore.OpenApi 1")]
    [InlineData(typeof(VenumSwashbuckleExtensions), "AddVenum", typeof(SwaggerGenOptions), "Swashbuckle 99. Use Swashbuckle 10 or 11")]
    public void The_set_up_refuses_a_later_version_and_names_the_remedy(Type setUp, string method, Type options, string message) =>
        new LaterVersion(options).RefusalOf(setUp, method, options).ShouldContain(message);
}
