using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Linq;
using Venum.EntityFrameworkCore.Query.Sql;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>
/// Translates the properties of Venum's types: a constant's data, a case's data, and what a set or an optional says of itself.
/// </summary>
internal sealed class MemberTranslator(ISqlExpressionFactory factory, IRelationalTypeMappingSource mappings, CaseData data)
    : IMemberTranslatorPlugin, IMemberTranslator
{
    public IEnumerable<IMemberTranslator> Translators => [this];

    private RelationalTypeMapping Bool => mappings.FindMapping(typeof(bool))!;

    public SqlExpression? Translate(
        SqlExpression? instance, MemberInfo member, Type returnType, IDiagnosticsLogger<DbLoggerCategory.Query> logger)
    {
        if (instance is null || (instance.TypeMapping is null && instance.Type.Shape() is null))
        {
            return null;
        }

        instance = factory.ApplyDefaultTypeMapping(instance);
        if (instance.Type.IsOptional())
        {
            return member.Name is "IsSome" or "IsNone" ? HasValue(instance, member.Name == "IsSome") : null;
        }

        if (Ticks.AreIn(instance.TypeMapping))
        {
            throw Refusal.OfStoredForm(member.Name, instance.Type);
        }

        if (VenumStorage.Of(instance.TypeMapping) is not null)
        {
            var read = member.DeclaringType!.IsAssignableFrom(instance.Type) && instance.Type != typeof(string) ? Reader(member) : null;
            return read is null ? null : ConstantTable.Of(instance, member, returnType, read, mappings);
        }

        return instance.TypeMapping?.Converter is IJsonColumnConverter && data.CanLookInto(instance)
            ? LookInto(instance, member, returnType)
            : null;
    }

    // The values are written into the compiled query, so they must not be able to change.
    private static Func<object, object?>? Reader(MemberInfo member) => member switch
    {
        PropertyInfo { SetMethod: null } property => property.GetValue,
        PropertyInfo property when property.SetMethod.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) =>
            property.GetValue,
        FieldInfo { IsInitOnly: true } field => field.GetValue,
        _ => null,
    };

    private PendingSql? HasValue(SqlExpression optional, bool expected)
    {
        // A converter of the user's may store none as anything.
        var none = ((OptionalShape)optional.Type.Shape()!).Create(null);
        if (optional.TypeMapping?.Converter?.ConvertToProvider(none) is not null)
        {
            return null;
        }

        return new PendingSql(("IsSome", expected), [optional], Bool, (sql, operands) =>
            expected ? sql.Factory.IsNotNull(operands[0]) : sql.Factory.IsNull(operands[0]));
    }

    private PendingSql? LookInto(SqlExpression instance, MemberInfo member, Type returnType)
    {
        // The member tests for its case itself.
        var json = instance is PendingSql { Operation: MethodTranslator.Narrowing } narrowed ? narrowed.Operands[0] : instance;
        var needsSql = instance is PendingSql { NeedsSql: true };
        var translated = json.TypeMapping!.ClrType.Shape() switch
        {
            SetShape when member.Name == "IsEmpty" =>
                new PendingSql(member, [json], Bool, (sql, operands) => sql.Json.IsEmpty(operands[0])),
            UnionShape when GeneratedMembers.IsTag(member) => Tag(json, instance.Type, member, returnType),
            UnionShape or null => data.Translate(json, instance.Type, member, returnType, needsSql),
            _ => null,
        };
        return translated is null && needsSql
            ? throw Refusal.Of(
                member.Name, instance.Type, "it is not stored as a value that SQL compares as .NET does", Refusal.Remedy(instance.Type))
            : translated;
    }

    private PendingSql? Tag(SqlExpression union, Type owner, MemberInfo tag, Type tags) => mappings.FindMapping(tags) is not { } mapping
        ? null
        : new PendingSql((tag, owner), [union], mapping, (sql, operands) => sql.Unions.ByCase(
            operands[0],
            CaseData.CasesOf(union, owner).ToLookup(member => GeneratedMembers.TagOf(member, tag)),
            value => sql.Factory.Constant(value, tags, mapping)));
}
