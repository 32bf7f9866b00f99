using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>The columns and the SQL for a database that is neither SQLite nor PostgreSQL.</summary>
public class SqlServerTests
{
    [Fact]
    public void Names_have_no_length_unless_asked() => ColumnType<Plain>("Light").ShouldBe("nvarchar(max)");

    [Fact]
    public void An_indexed_name_has_one() => ColumnType<Plain>("Indexed").ShouldBe("nvarchar(450)");

    [Theory]
    [InlineData("Light", "nvarchar(20)")]
    [InlineData("Maybe", "nvarchar(20)")]
    [InlineData("Own", "nvarchar(99)")]
    [InlineData("Keyed", "int")]
    public void UseVenumNameLength_gives_one_to_the_rest(string property, string type) => ColumnType<Limited>(property).ShouldBe(type);

    [Fact]
    public void It_refuses_a_longer_name() =>
        Should.Throw<InvalidOperationException>(() => ColumnType<TooShort>("Light")).Message.ShouldContain("'Amber' in Light");

    [Fact]
    public void Another_database_translates_venums()
    {
        using var db = new Plain();
        var level = Level.Secret.Instance;
        var lamps = db.Set<Lamp>().Where(lamp => lamp.Keyed == level && lamp.Maybe.IsSome).OrderBy(lamp => lamp.Light);
        lamps.ToQueryString().ShouldContain("[l].[Keyed] = @level");
    }

    [Fact]
    public void Another_database_refuses_to_look_into_JSON()
    {
        using var db = new Plain();
        Should.Throw<InvalidOperationException>(() => db.Set<Lamp>().Where(lamp => lamp.Pay is Pay.Card).ToQueryString())
            .Message.ShouldContain("SQLite or PostgreSQL");
    }

    private static string ColumnType<T>(string property)
        where T : DbContext, new()
    {
        using var db = new T();
        var model = db.GetService<Microsoft.EntityFrameworkCore.Metadata.IDesignTimeModel>().Model;
        return model.FindEntityType(typeof(Lamp)).FindProperty(property).GetColumnType();
    }

    public sealed record Lamp(int Id, Light Light, Light Indexed, Light Own, Optional<Light> Maybe, Level Keyed, Pay Pay);

    /// <summary>It never connects.</summary>
    private class Plain : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlServer().UseVenum();

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var lamp = modelBuilder.Entity<Lamp>();
            lamp.HasIndex(row => row.Indexed);
            lamp.Property(row => row.Own).HasMaxLength(99);
            lamp.Property(row => row.Keyed).StoreByKey(level => level.Code);
        }
    }

    private sealed class Limited : Plain
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
            configurationBuilder.UseVenumNameLength(20);
    }

    private sealed class TooShort : Plain
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
            configurationBuilder.UseVenumNameLength(4);
    }
}
