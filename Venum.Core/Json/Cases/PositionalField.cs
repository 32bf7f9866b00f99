using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Json.Contracts;
using Venum.Json.Errors;
using Venum.Json.Shared;
using Venum.Json.Values;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Cases;

/// <summary>One value of a case that is stored by position, with the settings that the serializer has for its property.</summary>
internal sealed class PositionalField
{
    private readonly IPayloadCodec _codec;
    private readonly bool _refusesNull;

    private PositionalField(CaseParameter described, ParameterInfo parameter, JsonTypeInfo owner)
    {
        Property = Constructors.PropertyOf(described.Property, owner) is { Get: not null } found
            ? found
            : throw new NotSupportedException(ValueMessages.IgnoredField(owner.Type, described.Property));
        (IsOptional, Default) = (parameter.HasDefaultValue, Constructors.DefaultOf(parameter));
        _codec = described.CreateCodec(owner.Type, OptionsFor(Property), Property.CustomConverter);
#if NET9_0_OR_GREATER
        _refusesNull = owner.Options.RespectNullableAnnotations && !Property.IsSetNullable;
#else
        _refusesNull = false;
#endif
    }

    public JsonPropertyInfo Property { get; }

    public JsonTypeInfo Contract => _codec.Contract;

    public bool IsOptional { get; }

    public object? Default { get; }

    public static PositionalField[] AllOf(CaseShape member, JsonTypeInfo contract)
    {
        var parameters = Constructors.Of(member).GetParameters();
        var fields = Array.ConvertAll(parameters, parameter =>
            new PositionalField(member.Format.Parameters[parameter.Position], parameter, contract));

        // The build reports properties, but cannot know that the options include fields.
        var stored = contract.Properties.Where(property => property is { Get: not null, Set: not null });
        return stored.Except(fields.Select(field => field.Property)).FirstOrDefault() is { } lost
            ? throw new NotSupportedException(ValueMessages.LostProperty(member.Type, lost.Name, "[JsonIgnore]"))
            : fields;
    }

    /// <summary>How many an array must have, since only those at its end can be left out.</summary>
    public static int Fewest(PositionalField[] fields) => Array.FindLastIndex(fields, field => !field.IsOptional) + 1;

    public object? Read(ref Utf8JsonReader reader) => Check(_codec.ReadBoxed(ref reader));

    public object? ReadAt(int index, ref Utf8JsonReader reader)
    {
        Exception failure;
        try
        {
            return Read(ref reader);
        }
        catch (Exception error) when (LocatedJsonException.IsBadInput(error))
        {
            failure = error;
        }

        throw LocatedJsonException.At(failure, PathStep.Of(index));
    }

    public void Write(Utf8JsonWriter writer, object owner)
    {
        // Null or zero may stand in for itself. Any other value that is to be left out may be a secret.
        var value = Check(Property.Get!(owner));
        if (Property.ShouldSerialize?.Invoke(owner, value) == false && !_codec.IsDefault(value))
        {
            throw new NotSupportedException(ValueMessages.OmittedField(owner.GetType(), Property.Name));
        }

        _codec.WriteBoxed(writer, value);
    }

    // The serializer allows the attribute only on numbers and collections of them, so it reaches nothing else this way.
    private static JsonSerializerOptions OptionsFor(JsonPropertyInfo property)
    {
        if (property.NumberHandling is not { } handling)
        {
            return property.Options;
        }

        var options = new JsonSerializerOptions(property.Options) { NumberHandling = handling };
        options.MakeReadOnly();
        return options;
    }

    private object? Check(object? value) => value is null && _refusesNull
        ? throw new JsonException($"{Messages.Quote(Property.Name)} cannot be null, since it is not nullable.")
        : value;
}
