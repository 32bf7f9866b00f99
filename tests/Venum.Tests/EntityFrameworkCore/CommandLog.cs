using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Venum.Tests.EntityFrameworkCore;

/// <summary>Records the commands that a context sends.</summary>
internal class CommandLog : DbCommandInterceptor
{
    public List<Command> Commands { get; } = [];

    public override InterceptionResult<DbDataReader> ReaderExecuting(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result)
    {
        var values = command.Parameters.Cast<DbParameter>().Select(given => given.Value);
        Commands.Add(new(command.CommandText, [.. values], command.Transaction));
        return result;
    }

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default) => new(ReaderExecuting(command, eventData, result));

    public sealed record Command(string Text, object[] Values, DbTransaction Transaction);
}
