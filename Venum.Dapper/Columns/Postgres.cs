using System.Data;
using System.Data.Common;

namespace Venum.Dapper;

/// <summary>Sets what only Npgsql's parameters have, without a reference to it.</summary>
internal static class Postgres
{
    public static bool Owns(IDbDataParameter parameter) => parameter.GetType().Namespace == "Npgsql";

    /// <summary>With a null name, the type is that of the value.</summary>
    public static void SetTypeName(IDbDataParameter parameter, string? name)
    {
        if (Owns(parameter))
        {
            ((DbParameter)parameter).ResetDbType();
            parameter.GetType().GetProperty("DataTypeName")!.SetValue(parameter, name);
        }
    }
}
