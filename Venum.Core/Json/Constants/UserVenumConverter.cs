using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Errors;
using Venum.Json.Tokens;
using Venum.Json.Values;

namespace Venum.Json.Constants;

/// <summary>
/// Applies a user's converter for a venum inside Venum's types. Stored data may hold names there, so those are still read.
/// </summary>
internal sealed class UserVenumConverter<T> : JsonConverter<T>
    where T : Venum<T>
{
    // Shared by all options, because a converter may call back with options of its own.
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<Type, Lazy<bool>> s_serializesConstants = [];

    private readonly JsonConverter _users;
    private readonly JsonTypeInfo<T> _contract;
    private readonly VenumConverter<T> _names;
    private readonly Lazy<Dictionary<string, T>?> _writtenValues;
    private readonly Lazy<Dictionary<string, T>?> _writtenKeys;

    public UserVenumConverter(JsonConverter users, JsonSerializerOptions options)
    {
        (_users, _contract, _names) = (users, JsonMetadataServices.CreateValueInfo<T>(options, users), new VenumConverter<T>(options));
        _writtenValues = new(() => Written(WriteValue), LazyThreadSafetyMode.PublicationOnly);
        _writtenKeys = new(() => users is JsonConverter<T> ? Written(WriteKey) : null, LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>
    /// Whether one constant comes out as the name of another, so that data stored with names could not be told from its own.
    /// </summary>
    public bool WritesOthersName => HasOthersName(_writtenValues.Value) || HasOthersName(_writtenKeys.Value);

    /// <summary>Whether the user's converter hands a constant back to the serializer under its own type.</summary>
    public bool SerializesConstants
    {
        get
        {
            try
            {
                return s_serializesConstants.GetValue(_users.GetType(), _ => new Lazy<bool>(TripsOnConstant)).Value;
            }
            catch (InvalidOperationException)
            {
                // The question came up again while it was being answered, which is a yes.
                throw new Tripped();
            }
        }
    }

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && StoredName(ref reader, _writtenValues) is { } constant
            ? constant
            : (T?)NestedReads.Read(ref reader, _contract);

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        StoredName(ref reader, _writtenKeys) ?? ForKeys.ReadAsPropertyName(ref reader, typeToConvert, options);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => WriteValue(writer, value);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        ForKeys.WriteAsPropertyName(writer, value, options);

    // A converter need not support keys.
    private JsonConverter<T> ForKeys => _writtenKeys.Value is { Count: > 0 } ? (JsonConverter<T>)_users : _names;

    /// <summary>The constant that the text is a name for, unless the user's converter writes that text itself.</summary>
    private static T? StoredName(ref Utf8JsonReader reader, Lazy<Dictionary<string, T>?> written)
    {
        var venum = Venum<T>.Table;
        if (written.Value?.ContainsKey(reader.GetString()!) == true)
        {
            return null;
        }

        return venum.Resolve(JsonNames.Find(venum.Names, ref reader)) is { } member ? venum[member.Index] : null;
    }

    private static bool HasOthersName(Dictionary<string, T>? written) =>
        written?.Any(text => Venum<T>.TryValueOf(text.Key, out var named) && named.Ordinal != text.Value.Ordinal) == true;

    /// <summary>The strings that come out for the constants. One that the converter refuses has none.</summary>
    private static Dictionary<string, T> Written(Action<Utf8JsonWriter, T> write)
    {
        var texts = new Dictionary<string, T>();
        foreach (var constant in Venum<T>.Values)
        {
            var buffer = new ArrayBufferWriter<byte>();
            using (var writer = new Utf8JsonWriter(buffer, new JsonWriterOptions { SkipValidation = true }))
            {
                try
                {
                    write(writer, constant);
                }
                catch (Exception error)
                    when (error is NotSupportedException or InvalidOperationException || LocatedJsonException.IsBadInput(error))
                {
                    continue;
                }
            }

            var reader = new Utf8JsonReader(buffer.WrittenSpan);
            if (reader.Read() && reader.TokenType == JsonTokenType.String)
            {
                texts.TryAdd(reader.GetString()!, constant);
            }
        }

        return texts;
    }

    private void WriteValue(Utf8JsonWriter writer, T value) => JsonSerializer.Serialize(writer, value, _contract);

    private void WriteKey(Utf8JsonWriter writer, T value) =>
        ((JsonConverter<T>)_users).WriteAsPropertyName(writer, value, _contract.Options);

    private bool TripsOnConstant()
    {
        var options = new JsonSerializerOptions(_contract.Options);
        options.Converters.Insert(0, new Tripwire());
        options.MakeReadOnly();
        try
        {
            JsonSerializer.Serialize(Venum<T>.FromOrdinal(0), JsonMetadataServices.CreateValueInfo<T>(options, _users));
            return false;
        }
        catch (Exception error)
        {
            return error is Tripped;
        }
    }

    private sealed class Tripwire : JsonConverter<T>
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.BaseType == typeof(T);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new Tripped();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => throw new Tripped();
    }

#pragma warning disable CA1064 // It never leaves the probe.
    private sealed class Tripped : Exception;
#pragma warning restore CA1064
}
