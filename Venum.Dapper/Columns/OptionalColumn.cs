using System.Data;
using Dapper;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>Holds an optional's value as that alone would be held, or NULL.</summary>
internal sealed class OptionalColumn(OptionalShape optional) : Column
{
    private Type ValueType => TypeShape.Of(optional.ValueType) is OptionalShape
        ? throw new NotSupportedException(
            $"{TypeNames.Of(optional.Type)} cannot be stored, because none and some(none) would both be NULL. " +
            "Wrap the inner one in a record.")
        : optional.ValueType;

    public override object Read(object stored) =>
        optional.Create(SqlMapper.HasTypeHandler(ValueType) ? Handlers.Parse(ValueType, stored) : Scalars.Convert(stored, ValueType));

    public override object ReadNull() => optional.Create(null);

    public override void Write(IDbDataParameter parameter, object? value)
    {
        var present = value is null ? null : optional.GetValue(value);
        if (Handlers.ForWriting(ValueType) is { } handler)
        {
            handler.SetValue(parameter, present ?? DBNull.Value);
        }
        else
        {
            Scalars.Write(parameter, present, ValueType);
        }
    }
}
