using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Venum.EntityFrameworkCore.Query.Sql;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>Builds an operation's SQL from its finished operands.</summary>
internal delegate SqlExpression SqlBuilder(QuerySql sql, IReadOnlyList<SqlExpression> operands);
