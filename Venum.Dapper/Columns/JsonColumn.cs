using System.Data;
using System.Text.Json;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Dapper;

/// <summary>Holds the JSON of a set, a map, a union, a variant or a result.</summary>
internal sealed class JsonColumn(Type type) : ItemColumn
{
    public override object? Read(object stored)
    {
        try
        {
            return ColumnJson.Read(stored as string ?? throw new JsonException($"It is a {stored.GetType().Name}, and not text."), type);
        }
        catch (JsonException error)
        {
            throw new DataException($"The database holds a value that is no {TypeNames.Of(type)}. {error.Message}", error);
        }
    }

    /// <summary>Dapper leaves a struct member at its default for NULL, without asking. This does the same for a whole row.</summary>
    public override object? ReadNull() => TypeShape.Of(type) is VariantShape
        ? throw new DataException($"The database holds NULL, which is no {TypeNames.Of(type)}. Read it as a nullable one.")
        : type.IsValueType ? Activator.CreateInstance(type) : null;

    public override object Stored(object value) => JsonSerializer.Serialize(value, type, ColumnJson.Options);

    public override void Write(IDbDataParameter parameter, object? value)
    {
        Scalars.Write(parameter, value is null ? null : Stored(value), typeof(string));

        // The server then takes it for jsonb or for text, whichever the column is.
        Postgres.SetTypeName(parameter, "unknown");
    }
}
