using System.Data;
using System.Data.Common;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Venum.Collections;
using Venum.Unions;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>The commands of a save on SQL Server. Interceptors stand in for the server.</summary>
public class SqlServerSavingTests
{
    private const string Stored = """{"Level":"Future","Levels":"[\"Later\"]","History":["Soon"],"Keyed":77,"Maybe":"Next"}""";

    private static readonly Level Unrated = Level.Unrated.Instance;
    private static readonly Level Top = Level.Top.Instance;

    [Fact]
    public void One_constant_of_a_document_is_written_without_a_read()
    {
        var update = Save((_, sheet) => sheet.Level = Top).ShouldHaveSingleItem();
        update.Text.ShouldContain("JSON_MODIFY([Sheet], 'strict $.Level', JSON_VALUE(");
        update.Values[0].ShouldBe("""{"":"Top"}""");
    }

    [Fact]
    public void A_set_keeps_its_unknown_name_in_the_wrapper_that_the_provider_uses() =>
        ((string)JsonNode.Parse((string)Written((_, sheet) => sheet.Levels = sheet.Levels.With(Top)))[""]).ShouldBe("""["Later","Top"]""");

    [Fact]
    public void A_list_keeps_it() => Written((_, sheet) => sheet.History.Add(Top)).ShouldBe("""["Soon","Top"]""");

    [Theory]
    [InlineData("Level", """{"":"Future"}""")]
    [InlineData("Maybe", """{"":"Next"}""")]
    [InlineData("Keyed", 77)]
    public void A_property_that_is_only_marked_as_changed_keeps_it(string property, object expected) =>
        Written((db, sheet) => db.Entry(sheet).Property(property).IsModified = true).ShouldBe(expected);

    [Fact]
    public void A_whole_document_keeps_each() =>
        ((string)Written((_, sheet) => (sheet.Level, sheet.Keyed) = (Top, Top))).ShouldMatch("Soon.*Later.*Next");

    [Fact]
    public void The_read_is_in_the_providers_dialect() =>
        Save((_, sheet) => sheet.History.Add(Top))[0].Text
            .ShouldBe("SELECT CASE WHEN ([Id] = @key0) THEN 0 END, [Sheet] FROM [Folder] WHERE ([Id] = @key0)");

    private static object Written(Action<DbContext, Sheet> change) => Save(change)[^1].Values[0];

    private static List<CommandLog.Command> Save(Action<DbContext, Sheet> change)
    {
        var server = new Server();
        using var db = new Folders(new DbContextOptionsBuilder().UseSqlServer("Server=none").UseVenum().AddInterceptors(server).Options);
        db.Database.AutoTransactionBehavior = AutoTransactionBehavior.Never;
        change(db, db.Attach(new Folder { Id = 1 }).Entity.Sheet);
        db.SaveChanges();
        return server.Commands;
    }

    public sealed class Folder
    {
        public int Id { get; set; }

        public Sheet Sheet { get; set; } = new();
    }

    public sealed class Sheet
    {
        public Level Level { get; set; } = Unrated;

        public Level Keyed { get; set; } = Unrated;

        public Optional<Level> Maybe { get; set; } = Unrated;

        public VenumSet<Level> Levels { get; set; } = [Unrated];

        public List<Level> History { get; set; } = [Unrated];
    }

    private sealed class Folders(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Folder>().OwnsOne(folder => folder.Sheet).ToJson()
                .Property(sheet => sheet.Keyed).StoreByKey(key => key.Code);
    }

    private sealed class Server : CommandLog, IDbConnectionInterceptor
    {
        public InterceptionResult ConnectionOpening(DbConnection connection, ConnectionEventData eventData, InterceptionResult result) =>
            InterceptionResult.Suppress();

        public override InterceptionResult<DbDataReader> ReaderExecuting(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result)
        {
            base.ReaderExecuting(command, eventData, result);
            var reply = new DataTable { Columns = { { "Number", typeof(int) }, { "Sheet", typeof(string) } } };
            reply.Rows.Add(command.CommandText.Contains("UPDATE") ? 1 : 0, Stored);
            return InterceptionResult<DbDataReader>.SuppressWithResult(reply.CreateDataReader());
        }
    }
}
