using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Text for a column of one of PostgreSQL's enum types, which takes a parameter only if that does not claim to be text.</summary>
internal sealed class UntypedText : StringTypeMapping
{
    private static readonly string[] s_textTypes =
        ["text", "varchar", "character varying", "char", "character", "bpchar", "citext", "name", "json", "jsonb"];

    public UntypedText(string storeType)
        : base(storeType, dbType: null)
    {
    }

    private UntypedText(RelationalTypeMappingParameters parameters)
        : base(parameters)
    {
    }

    /// <summary>Null for a type that takes text as it is.</summary>
    public static UntypedText? For(in RelationalTypeMappingInfo column) =>
        column.StoreTypeNameBase is { } name && !s_textTypes.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? new(column.StoreTypeName!)
            : null;

    protected override RelationalTypeMapping Clone(RelationalTypeMappingParameters parameters) => new UntypedText(parameters);

    protected override void ConfigureParameter(DbParameter parameter)
    {
        var type = parameter.GetType().GetProperty("NpgsqlDbType")!;
        type.SetValue(parameter, Enum.Parse(type.PropertyType, "Unknown"));
    }
}
