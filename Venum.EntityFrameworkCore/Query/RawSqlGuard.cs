using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;
using Venum.Text;

namespace Venum.EntityFrameworkCore.Query;

/// <summary>Refuses a constant as a parameter of the user's own SQL, where it is a name, if that may meet a column of keys.</summary>
internal sealed class RawSqlGuard : DbCommandInterceptor
{
    public static void Check(IModel model, string sql, VenumShape? venum)
    {
        if (venum is null)
        {
            return;
        }

        var properties = model.PropertiesOf(venum).ToLookup(ModelVenums.HoldsNames);
        var mentionsNames = properties[true].Any(property => Mentions(sql, ColumnOf(property)));
        var keyed = properties[false].FirstOrDefault(property =>
            Mentions(sql, ColumnOf(property)) || (!mentionsNames && Mentions(sql, property.DeclaringType.GetTableName())));
        if (keyed is not null)
        {
            throw new InvalidOperationException(
                $"A {TypeNames.Of(venum.Type)} cannot be translated to a parameter of this SQL, " +
                $"because {keyed.DeclaringType.DisplayName()}.{keyed.Name} is not stored by name. " +
                "Pass the constant's key or its Name, whichever the column holds.");
        }
    }

    public override InterceptionResult<int> NonQueryExecuting(DbCommand command, CommandEventData eventData, InterceptionResult<int> result)
    {
        if (eventData is { CommandSource: CommandSource.ExecuteSqlRaw, Context: { } context })
        {
            foreach (DbParameter parameter in command.Parameters)
            {
                if (WrittenNames.OwnerOf(parameter.Value) is { } venum)
                {
                    Check(context.Model, command.CommandText, venum);
                }
            }
        }

        return result;
    }

    public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default) =>
        new(NonQueryExecuting(command, eventData, result));

    private static string? ColumnOf(IProperty property) =>
        property.GetTableColumnMappings().FirstOrDefault()?.Column.Name ?? property.GetJsonPropertyName() ?? property.GetColumnName();

    private static bool Mentions(string sql, string? name) =>
        name is not null
        && Regex.IsMatch(sql, $@"(?<!\w){Regex.Escape(name)}(?!\w)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
