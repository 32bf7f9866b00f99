using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Descriptions;

namespace Venum.Json;

/// <summary>A short cut for the commonest input: a case of simple positional values, laid out exactly as it is written.</summary>
/// <remarks>It decides nothing. On any surprise it gives up, and the serializer reads the object by all of its rules.</remarks>
internal sealed class FlatCaseReader
{
    public const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.NonPublicConstructors;
    private const int MostParameters = 12;

    private readonly ConstructorInvoker _constructor;
    private readonly Field[] _fields;

    private FlatCaseReader(ConstructorInfo constructor, Field[] fields) => (_constructor, _fields) = (ConstructorInvoker.Create(constructor), fields);

    /// <summary>Null unless the contract is that of a plain record whose data all goes through its one constructor.</summary>
    public static FlatCaseReader? For([DynamicallyAccessedMembers(Constructors)] Type type, JsonTypeInfo contract)
    {
        var constructors = type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(constructor => constructor.GetParameters() is not [var only] || only.ParameterType != type).ToList();
        if (constructors is not [{ IsPublic: true } primary] || contract is not { OnDeserializing: null, OnDeserialized: null })
        {
            return null;
        }

        var parameters = primary.GetParameters();
        var fields = new List<Field>();
        foreach (var property in contract.Properties.Where(property => property.PropertyType != typeof(UnionTag)))
        {
            var parameter = Array.Find(parameters, candidate => candidate.Name == (property.AttributeProvider as MemberInfo)?.Name && candidate.ParameterType == property.PropertyType);
            if (parameter is not null && property is { Get: not null, Set: not null, CustomConverter: null } && IsSimple(property.PropertyType, contract.Options, out var venum))
            {
                fields.Add(new Field(Encoding.UTF8.GetBytes(property.Name), parameter.Position, Type.GetTypeCode(property.PropertyType), venum));
            }
            else if (property.IsRequired)
            {
                return null;
            }
        }

        // Without parameters, a contract may create its object in a way of its own.
        return fields.Count == parameters.Length && fields.Count is > 0 and <= MostParameters ? new FlatCaseReader(primary, [.. fields]) : null;
    }

    /// <summary>Reads on from the tag's value to the end of the object. The result is null where it gives up.</summary>
    public object? TryRead(ref Utf8JsonReader reader)
    {
        var arguments = default(Arguments);
        foreach (var field in _fields)
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.PropertyName || !reader.ValueTextEquals(field.Name)
                || !reader.Read() || (arguments[field.Position] = TryReadValue(ref reader, field)) is null)
            {
                return null;
            }
        }

        return reader.Read() && reader.TokenType == JsonTokenType.EndObject ? _constructor.Invoke(arguments[.._fields.Length]) : null;
    }

    private static bool IsSimple(Type type, JsonSerializerOptions options, out VenumDescription? venum)
    {
        var converter = options.GetTypeInfo(type).Converter.GetType();
        venum = converter.Assembly == typeof(FlatCaseReader).Assembly && type.IsAbstract ? Description.Find(type) as VenumDescription : null;
        return venum is not null || (converter.Assembly == typeof(JsonSerializer).Assembly && !type.IsEnum && (type == typeof(Guid) || Type.GetTypeCode(type)
            is TypeCode.String or TypeCode.Boolean or TypeCode.Int32 or TypeCode.Int64 or TypeCode.Double or TypeCode.Decimal or TypeCode.DateTime));
    }

    private static object? TryReadValue(ref Utf8JsonReader reader, Field field) => (reader.TokenType, field.Code) switch
    {
        (JsonTokenType.String, TypeCode.String) => reader.GetString(),
        (JsonTokenType.String, TypeCode.DateTime) when reader.TryGetDateTime(out var time) => time,
        (JsonTokenType.String, TypeCode.Object) when field.Venum is { } venum => JsonNames.Find(venum.Names, ref reader) is var ordinal and >= 0 ? venum.ConstantAt(ordinal) : null,
        (JsonTokenType.String, TypeCode.Object) when reader.TryGetGuid(out var id) => id,
        (JsonTokenType.True or JsonTokenType.False, TypeCode.Boolean) => reader.GetBoolean(),
        (JsonTokenType.Number, TypeCode.Int32) when reader.TryGetInt32(out var number) => number,
        (JsonTokenType.Number, TypeCode.Int64) when reader.TryGetInt64(out var number) => number,
        (JsonTokenType.Number, TypeCode.Double) when reader.TryGetDouble(out var number) => number,
        (JsonTokenType.Number, TypeCode.Decimal) when reader.TryGetDecimal(out var number) => number,
        _ => null,
    };

    [InlineArray(MostParameters)]
    private struct Arguments
    {
        private object? _first;
    }

    private sealed record Field(byte[] Name, int Position, TypeCode Code, VenumDescription? Venum);
}
