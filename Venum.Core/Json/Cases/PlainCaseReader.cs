using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Tags;
using Venum.Json.Tokens;
using Venum.Json.Values;

namespace Venum.Json.Cases;

/// <summary>
/// Reads a case that <see cref="PlainCases"/> has found plain, in one pass. DifferentialTests holds it to the serializer.
/// </summary>
/// <param name="contract">The case's contract.</param>
/// <param name="constructor">Its constructor; null where the contract creates the object.</param>
/// <param name="defaults">The constructor's arguments where the JSON has none.</param>
/// <param name="fields">The properties that are read.</param>
/// <param name="tag">The union's tag, if it is among the properties.</param>
/// <param name="index">The case's index.</param>
internal sealed class PlainCaseReader(
    JsonTypeInfo contract, ConstructorInvoker? constructor, object?[] defaults, PlainCaseReader.Field[] fields, InternalTag? tag, int index)
{
    public const int MostParameters = 16;

    public object Read(ref Utf8JsonReader reader)
    {
        var arguments = default(Arguments);
        defaults.CopyTo((Span<object?>)arguments);
        List<(Field Field, object? Value)>? assignments = null;
        var (hasTag, expected) = (false, 0);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (Find(ref reader, ref expected, out var spelling) is not { } field)
            {
                Skip(ref reader, ref hasTag);
                continue;
            }

            reader.Read();
            var value = field.Values.ReadAt(spelling, ref reader);
            if (field.Position is { } position)
            {
                arguments[position] = value;
            }
            else
            {
                (assignments ??= []).Add((field, value));
            }
        }

        var result = constructor?.Invoke(arguments[..defaults.Length]) ?? contract.CreateObject!();
        return assignments is null ? result : Assign(result, assignments);
    }

    private static object Assign(object result, List<(Field Field, object? Value)> assignments)
    {
        foreach (var (field, value) in assignments)
        {
            field.Property.Set!(result, value);
        }

        return result;
    }

    // Properties mostly come in the order in which they are written, so the search starts behind the last one.
    private Field? Find(ref Utf8JsonReader reader, ref int expected, out string spelling)
    {
        for (var tried = 0; tried < fields.Length; tried++)
        {
            var field = fields[expected];
            expected = expected + 1 == fields.Length ? 0 : expected + 1;
            if (reader.ValueTextEquals(field.Name))
            {
                spelling = field.Property.Name;
                return field;
            }
        }

        foreach (var field in contract.Options.PropertyNameCaseInsensitive ? fields : [])
        {
            if (JsonNames.IsProperty(ref reader, field.Name, contract.Options))
            {
                spelling = reader.GetString()!;
                return field;
            }
        }

        spelling = "";
        return null;
    }

    private void Skip(ref Utf8JsonReader reader, ref bool hasTag)
    {
        var isTag = tag is not null && tag.IsAt(ref reader);
        reader.Read();
        if (isTag && hasTag)
        {
            throw tag!.Second(ref reader, index);
        }

        hasTag |= isTag;
        reader.TrySkip();
    }

    /// <summary>A property, and the position of its parameter if it goes through the constructor.</summary>
    public sealed class Field(JsonPropertyInfo property, int? position)
    {
        public JsonPropertyInfo Property => property;

        public int? Position => position;

        public byte[] Name { get; } = Encoding.UTF8.GetBytes(property.Name);

        public ValueReader Values { get; } = new(property.Options.GetTypeInfo(property.PropertyType));
    }

    [InlineArray(MostParameters)]
    private struct Arguments
    {
        private object? _first;
    }
}
