using System.Data;
using Dapper;

namespace Venum.Dapper;

/// <summary>Presents a column to Dapper.</summary>
internal sealed class ColumnHandler(Column column) : SqlMapper.ITypeHandler
{
    public void SetValue(IDbDataParameter parameter, object? value)
    {
        parameter.Value = DBNull.Value;
        column.Write(parameter, value is DBNull ? null : value);
    }

    public object? Parse(Type destinationType, object? value)
    {
        if (value is null or DBNull)
        {
            return Nullable.GetUnderlyingType(destinationType) is null ? column.ReadNull() : null;
        }

        var read = column.Read(value);
        return read is null || destinationType.IsInstanceOfType(read)
            ? read
            : throw new DataException($"The database holds {read.GetType().Name}, but only {destinationType.Name} is accepted here.");
    }
}
