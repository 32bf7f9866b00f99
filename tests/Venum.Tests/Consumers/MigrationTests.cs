namespace Venum.Tests.Consumers;

[Collection(ConsumerProject.Collection), Trait(nameof(Speed), Speed.Slow)]
public class MigrationTests
{
    private const string Program = """
        using Microsoft.EntityFrameworkCore;
        using Venum;
        using Venum.Collections;
        using Venum.Unions;

        using var db = new Shop();
        db.Database.Migrate();
        var sale = db.Sales.Single(row => row.Phone == Phone.Nokia.Instance);
        Console.WriteLine($"{sale.Phone} {sale.ByCode} {sale.Seen} {sale.Payment} {sale.Rating} {sale.Token}");

        [Venum] partial record Phone([VenumKey] int Code) { partial record Nokia() : Phone(1); partial record Sony() : Phone(2); }
        [DiscriminatedUnion] partial record Payment { partial record Card(string Number); }
        record Sale(int Id, Phone Phone, Phone? ByCode, VenumSet<Phone> Seen, Payment Payment,
            Optional<int> Rating, Variant<int, string> Token);

        class Shop : DbContext
        {
            public DbSet<Sale> Sales => Set<Sale>();

            protected override void OnConfiguring(DbContextOptionsBuilder builder) => builder.UseSqlite("Data Source=shop.db").UseVenum();

            protected override void OnModelCreating(ModelBuilder model)
            {
                model.Entity<Sale>().Property(row => row.ByCode).StoreByKey(phone => phone!.Code);
                var (nokia, sony) = (Phone.Nokia.Instance, Phone.Sony.Instance);
                model.Entity<Sale>().HasData(new Sale(1, nokia, sony, [nokia], new Payment.Card("4'2"), default, 5));
            }
        }
        """;

    [Fact]
    public void A_generated_migration_applies_and_its_rows_survive_reordering_and_renaming()
    {
        using var project = new ConsumerProject("Venum.EntityFrameworkCore", Program, """
            <ItemGroup>
              <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" Version="10.0.12" />
              <PackageReference Include="Microsoft.EntityFrameworkCore.Design" Version="10.0.12" />
            </ItemGroup>
            """);
        project.Succeed("new", "tool-manifest");
        project.Succeed("tool", "install", "dotnet-ef", "--version", "10.0.12");
        project.Succeed("build");
        project.Succeed("ef", "migrations", "add", "First", "--no-build");
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("Nokia Sony Nokia Card { Number = 4'2 } None 5");

        // The seed row follows the new name, which is a pending data change that the old row must not need.
        project.Write("Program.cs", Program.Replace("db.Database.Migrate();", "").Replace("Phone.Nokia", "Phone.Hmd").Replace(
            "partial record Nokia() : Phone(1); partial record Sony() : Phone(2);",
            """partial record Sony() : Phone(2); [VenumName("Hmd", Aliases = ["Nokia"])] partial record Hmd() : Phone(1);"""));
        project.Succeed("build", "--no-restore", "--no-dependencies");
        project.Run().ShouldBe("Hmd Sony Hmd Card { Number = 4'2 } None 5");
    }
}
