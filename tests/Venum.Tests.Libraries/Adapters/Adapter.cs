using System.Data;
using System.Text.Json;
using Dapper;
using MessagePack;
using MessagePack.Resolvers;
using Microsoft.Data.Sqlite;
using Newtonsoft.Json;

namespace Venum.Tests.Adapters;

/// <summary>A library with its adapter, as the shared suite sees it.</summary>
public abstract class Adapter
{
    public static readonly Adapter[] All = [new Newtonsoft(), new Packed(), new Column()];

    /// <summary>The library's own exception for bad input.</summary>
    public abstract Type Error { get; }

    public static Adapter Named(string name) => All.Single(adapter => adapter.ToString() == name);

    public abstract object RoundTrip(object value, Type type);

    public abstract object Read(Input input, Type type);

    private sealed class Newtonsoft : Adapter
    {
        private static readonly JsonSerializerSettings Settings = new JsonSerializerSettings { MaxDepth = null }.AddVenum();

        public override Type Error => typeof(JsonSerializationException);

        public override object RoundTrip(object value, Type type) =>
            JsonConvert.DeserializeObject(JsonConvert.SerializeObject(value, type, Settings), type, Settings);

        public override object Read(Input input, Type type) => JsonConvert.DeserializeObject(input.Json, type, Settings);

        public override string ToString() => "Newtonsoft.Json";
    }

    private sealed class Packed : Adapter
    {
        private static readonly MessagePackSerializerOptions Options = ContractlessStandardResolver.Options.AddVenum();

        public override Type Error => typeof(MessagePackSerializationException);

        public override object RoundTrip(object value, Type type) =>
            MessagePackSerializer.Deserialize(type, MessagePackSerializer.Serialize(type, value, Options), Options);

        public override object Read(Input input, Type type) =>
            MessagePackSerializer.Deserialize(type, MessagePackSerializer.ConvertFromJson(input.Packed), Options);

        public override string ToString() => "MessagePack";
    }

    private sealed class Column : Adapter
    {
        public override Type Error => typeof(DataException);

        public override object RoundTrip(object value, Type type) => Select(value, type);

        // A name is stored without its quotes.
        public override object Read(Input input, Type type) =>
            Select(input.Json[0] == '"' ? JsonDocument.Parse(input.Json).RootElement.GetString() : input.Json, type);

        public override string ToString() => "Dapper";

        private static object Select(object value, Type type)
        {
            var register = typeof(VenumTypeHandlers).GetMethod(nameof(VenumTypeHandlers.Register), Type.EmptyTypes);
            register.MakeGenericMethod(type).Invoke(null, null);
            using var connection = new SqliteConnection("Data Source=:memory:");
            return connection.QuerySingle(type, "SELECT @value", new Dictionary<string, object> { ["value"] = value });
        }
    }
}

/// <summary>One input, as JSON and as the JSON view of its MessagePack.</summary>
public sealed record Input(string Json, string Packed)
{
    public static implicit operator Input(string both) => new(both, both);
}
