using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using Venum.EntityFrameworkCore.Query.Sql;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Translation;

/// <summary>Decides what SQL can read from stored JSON, and how the result is mapped.</summary>
internal sealed class CaseData(IRelationalTypeMappingSource mappings, IEnumerable<IDatabaseProvider> providers)
{
    // SQLite has no float, and cannot compare a large ulong.
    private static readonly Type[] s_scalars =
    [
        typeof(string), typeof(bool), typeof(byte), typeof(sbyte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long),
        typeof(double), typeof(decimal), typeof(Guid), typeof(DateOnly),
    ];

    private readonly ConcurrentDictionary<Type, RelationalTypeMapping?> _mappings = [];
    private readonly ConcurrentDictionary<Type, RelationalTypeMapping> _asText = [];

    public Dialect Dialect { get; } = Dialects.Of(providers);

    /// <summary>The cases that a stored union can be, once it is known to be of a type.</summary>
    public static IEnumerable<CaseShape> CasesOf(SqlExpression union, Type type) => ((UnionShape)union.TypeMapping!.ClrType.Shape()!).Cases
        .Where(member => member.Type.IsAssignableTo(union.TypeMapping.ClrType) && member.Type.IsAssignableTo(type));

    /// <summary>A converter of the user's, on the property or on the type, may write any format.</summary>
    public bool CanLookInto(SqlExpression value) =>
        Dialect != Dialect.Other
            && value.TypeMapping is { Converter: IJsonColumnConverter, ClrType: var type }
            && MappingOf(type) is not null;

    public InvalidOperationException Closed(SqlExpression value) => Refusal.Of(
        "Looking inside",
        value.Type,
        Dialect == Dialect.Other ? "that needs SQLite or PostgreSQL"
            : value.Type.Shape() is UnionShape { Tagging: Tagging.None } ? "it is stored without a tag, so SQL cannot tell its cases apart"
            : HasSeveralTags(value.Type) ? "it is stored with more than one tag, and Venum looks at only one in SQL"
            : "it is not stored in a form that Venum can look into",
        Refusal.Remedy(typeof(object)));

    /// <summary>Inside a document, JSON is held in a string. Npgsql also leaves the members of text alone.</summary>
    public RelationalTypeMapping InDocument(RelationalTypeMapping mapping) => mapping switch
    {
        { Converter: IJsonColumnConverter } => AsText(mapping.ClrType),
        _ when mapping.ValueMapping() is { Converter: IJsonColumnConverter } value =>
            OptionalColumn.Over(AsText(value.ClrType), value.ClrType),
        _ => mapping,
    };

    /// <summary>A member of a union's cases, or of an object inside one. It is NULL for other cases.</summary>
    public PendingSql? Translate(SqlExpression json, Type owner, MemberInfo member, Type type, bool needsSql)
    {
        // A projection reads a date in memory, which keeps its kind and offset.
        if (MappingOf(type.WithoutNullable()) is not { } mapping || (!needsSql && Ticks.AreIn(mapping.ValueMapping() ?? mapping)))
        {
            return null;
        }

        SqlBuilder? build = null;
        if (json.TypeMapping!.ClrType.Shape() is UnionShape)
        {
            var cases = CasesOf(json, owner).ToLookup(leaf => StoredMember.Find(leaf, member));
            build = cases.Contains(null) || cases.Count == 0
                ? null
                : (sql, operands) =>
                    sql.Unions.ByCase(operands[0], cases, stored => sql.Unions.Member(operands[0], cases[stored], stored!, mapping));
        }
        else if (StoredMember.Find(json.TypeMapping.ClrType, member) is { } stored)
        {
            build = (sql, operands) => sql.WhereNotNull(operands[0], sql.Json.Member(operands[0], JsonPath.Root, stored, mapping));
        }

        return build is null ? null : new PendingSql((member, owner), [json], mapping, build, type) { NeedsSql = needsSql };
    }

    private RelationalTypeMapping AsText(Type type) =>
        _asText.GetOrAdd(type, _ => TypeMappingPlugin.Over(mappings.FindMapping(typeof(string))!, type));

    private RelationalTypeMapping? MappingOf(Type type) => _mappings.GetOrAdd(type, FindMapping);

    private RelationalTypeMapping? FindMapping(Type type) => type.Shape() switch
    {
        VenumShape venum => StoredJson.IsWrittenByName(venum) ? AsText(venum.Type) : null,
        SetShape set => StoredJson.IsWrittenByName(set.Element) ? AsText(type) : null,
        UnionShape { Tagging: Tagging.None } => null,
        UnionShape => HasVenumFormat(type) && !HasSeveralTags(type) ? AsText(type) : null,
        OptionalShape { ValueType: var inner } =>
            !inner.IsOptional() && MappingOf(inner) is { } value ? OptionalColumn.Over(value, inner) : null,
        not null => null,
        _ when type == typeof(DateTime) || type == typeof(DateTimeOffset) => Ticks.Mapping(type, mappings),
        _ when s_scalars.Contains(type) => mappings.FindMapping(type),
        _ when type.IsEnum => IsNumber(type) ? mappings.FindMapping(type) : null,
        _ => ColumnJson.Options.GetTypeInfo(type) is { Kind: JsonTypeInfoKind.Object, PolymorphismOptions: null } && !type.IsAbstract
            ? AsText(type)
            : null,
    };

    private static bool HasSeveralTags(Type type) =>
        type.Shape() is UnionShape union && (union.EnclosingTags.Count > 0 || union.Cases.Any(member => member.Group is not null));

    private static bool HasVenumFormat(Type union) =>
        (!union.IsAbstract || StoredJson.IsWrittenByVenum(union)) && (union.BaseType!.Shape() is null || HasVenumFormat(union.BaseType!));

    private bool IsNumber(Type enumeration) =>
        !enumeration.IsDefined(typeof(JsonConverterAttribute), inherit: false)
        && s_scalars.Contains(Enum.GetUnderlyingType(enumeration))
        && mappings.FindMapping(enumeration)?.Converter?.ProviderClrType.IsPrimitive == true;
}
