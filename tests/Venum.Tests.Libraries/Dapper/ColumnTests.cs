using System.Data;
using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Venum.Collections;
using Venum.Tests.EntityFrameworkCore;
using Venum.Unions;

namespace Venum.Tests.Dapper;

/// <summary>Dapper and EF Core on one table.</summary>
public sealed class ColumnTests : IDisposable
{
    private static readonly string[] Columns = [.. typeof(Row).GetProperties().Select(property => property.Name)];

    private static readonly string Insert = $"""
        INSERT INTO "Rows" ("{string.Join("\", \"", Columns)}") VALUES (@{string.Join(", @", Columns)})
        """;

    private Database _database;
    private Table _table;

    static ColumnTests()
    {
        VenumTypeHandlers.Register(typeof(ColumnTests).Assembly);
        VenumTypeHandlers.StoreByKey((Floor floor) => floor.Number);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void What_EF_Core_wrote_is_read(string provider)
    {
        var rows = Open(provider, Row.Full(1), Row.Sparse(2)).Query<Row>("""SELECT * FROM "Rows" ORDER BY "Id" """).ToList();
        rows[0].ShouldEqual(Row.Full(1));
        rows[1].ShouldEqual(Row.Sparse(2));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Each_cell_is_written_as_EF_Core_writes_it(string provider)
    {
        Open(provider, Row.Full(1), Row.Sparse(2)).Execute(Insert, new[] { Row.Full(3), Row.Sparse(4) });
        Cells(3).ShouldBe(Cells(1));
        Cells(4).ShouldBe(Cells(2));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Dynamic_parameters_are_written_the_same(string provider)
    {
        var parameters = new DynamicParameters();
        foreach (var property in typeof(Row).GetProperties())
        {
            parameters.Add(property.Name, property.GetValue(Row.Full(2)));
        }

        Open(provider, Row.Full(1)).Execute(Insert, parameters);
        Cells(2).ShouldBe(Cells(1));
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_parameter_finds_its_rows(string provider)
    {
        const string Sql = """
            SELECT "Id" FROM "Rows"
            WHERE "Venum" = @Venum AND "ByKey" = @ByKey AND "Set" = @Set AND "Union" = @Union AND "Light" = @Light AND "Key" = @Key
            """;
        Open(provider, Row.Full(1), Row.Sparse(2)).Query<int>(Sql, Row.Full(0)).ShouldBe([1]);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void A_list_finds_names_aliases_and_keys(string provider)
    {
        var connection = Open(provider, Row.Full(1), Row.Sparse(2), Row.Sparse(3));
        connection.Execute("""UPDATE "Rows" SET "Venum" = 'transit' WHERE "Id" = 3""");
        string In(string list) => provider == "SQLite" ? $"IN @{list}" : $"= ANY(@{list})";
        var lists = new { names = new[] { Delivery.InTransit.Instance }.ToInList(), keys = VenumSet<Floor>.All.ToInList() };

        connection.Query<int>($"""SELECT "Id" FROM "Rows" WHERE "Venum" {In("names")} AND "ByKey" {In("keys")} ORDER BY "Id" """, lists)
            .ShouldBe([2, 3]);
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void An_empty_list_finds_nothing(string provider)
    {
        var sql = $"""SELECT "Id" FROM "Rows" WHERE "Venum" {(provider == "SQLite" ? "IN @none" : "= ANY(@none)")}""";
        Open(provider, Row.Full(1)).Query<int>(sql, new { none = VenumSet<Delivery>.Empty.ToInList() }).ShouldBeEmpty();
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Single_columns_and_tuples_are_read(string provider)
    {
        var connection = Open(provider, Row.Sparse(1));
        connection.QuerySingle<Optional<int>>("""SELECT "Number" FROM "Rows" """).ShouldBe(Optional<int>.None);
        connection.ExecuteScalar<Floor>("""SELECT "ByKey" FROM "Rows" """).ShouldBe(Floor.Ground.Instance);
        connection.QuerySingle<(int, Result<byte, string>)>("""SELECT "Id", "Result" FROM "Rows" """).ShouldBe((1, "no"));
    }

    [Fact]
    public void A_type_that_only_a_method_names_has_its_handler()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.QuerySingle<string>("SELECT @value", new { value = Result<char, string>.Ok('a') })
            .ShouldBe("""{"$type":"Ok","value":"a"}""");
    }

    [Fact]
    public void A_type_without_its_handler_is_refused()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        var unseen = typeof(Result<,>).MakeGenericType(typeof(ushort), typeof(string));
        Should.Throw<InvalidOperationException>(() => connection.QuerySingle(unseen, "SELECT 'a'")).Message.ShouldContain("Register");
    }

    [Fact]
    public void A_number_is_no_unknown_name()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        Should.Throw<DataException>(() => connection.QuerySingle<Delivery>("SELECT 1")).Message.ShouldContain("StoreByKey");
    }

    [Fact]
    public void A_fraction_is_no_optional_int()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        Should.Throw<DataException>(() => connection.QuerySingle<Optional<int>>("SELECT 2.5")).Message.ShouldContain("'2.5'");
    }

    [Fact]
    public void A_key_that_two_constants_share_is_refused() =>
        Should.Throw<ArgumentException>(() => VenumTypeHandlers.StoreByKey((Light _) => 1)).Message.ShouldContain("not unique");

    [Fact]
    public void A_bare_list_is_refused_where_it_can_be_no_column()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        var parameters = new { all = Delivery.Values.ToArray() };
#pragma warning disable VENUM402 // The handler must refuse it where the build cannot see the SQL.
        Should.Throw<NotSupportedException>(() => connection.Query("SELECT 1 WHERE 'a' NOT IN (@all)", parameters))
            .Message.ShouldContain("ToInList");
#pragma warning restore VENUM402
    }

    [Fact]
    public void A_list_of_a_venum_with_a_handler_of_its_own_is_refused()
    {
        SqlMapper.AddTypeHandler(new Shouted<Grade>());
        Should.Throw<NotSupportedException>(() => Grade.Values.ToInList()).Message.ShouldContain("handler of your own");
    }

    [Theory]
    [ClassData(typeof(Providers))]
    public void Padding_is_no_unknown_name(string provider)
    {
        var connection = Open(provider, Row.Sparse(1));
        connection.Execute("""UPDATE "Rows" SET "Padded" = 'in_transit  '""");
        connection.QuerySingle<Delivery>("""SELECT "Padded" FROM "Rows" """).ShouldBe(Delivery.InTransit.Instance);
        _table.Rows.AsNoTracking().Single().Padded.ShouldBe(Delivery.InTransit.Instance);
    }

    public void Dispose()
    {
        _table?.Dispose();
        _database?.Dispose();
    }

    private DbConnection Open(string provider, params Row[] rows)
    {
        _database = new Database(provider);
        _table = new Table(_database.Options<Table>());
        _table.Database.EnsureCreated();
        _table.AddRange(rows);
        _table.SaveChanges();
        return _table.Database.GetDbConnection();
    }

    private string[] Cells(int id) => [.. Columns.Except(["Id"]).Select(column => $"{column}: {_table.Cell("Rows", column, id)}")];

    private sealed class Shouted<T> : SqlMapper.TypeHandler<T>
        where T : Venum<T>
    {
        public override void SetValue(IDbDataParameter parameter, T value) => parameter.Value = value.Name.ToUpperInvariant();

        public override T Parse(object value) => Venum<T>.Parse((string)value);
    }
}
