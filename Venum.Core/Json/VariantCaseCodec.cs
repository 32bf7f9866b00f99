using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Shapes;

namespace Venum.Json;

/// <summary>Reads and writes the value of one case of a variant.</summary>
internal abstract class VariantCaseCodec<TVariant>
{
    public abstract JsonTypeInfo Contract { get; }

    public static VariantCaseCodec<TVariant>[] AllOf(VariantShape<TVariant> variant, JsonSerializerOptions options) =>
        [.. variant.TypedCases.Select(member => (VariantCaseCodec<TVariant>)member.Accept(new Factory(options)))];

    /// <summary>Reads the value, which is that of a property or else stands for the whole variant.</summary>
    public abstract TVariant Read(ref Utf8JsonReader reader, string? property = null);

    public abstract void Write(Utf8JsonWriter writer, TVariant variant);

    public abstract bool HoldsNull(TVariant variant);

    private sealed class Factory(JsonSerializerOptions options) : IVariantCaseVisitor<TVariant>
    {
        public object Visit<TValue>(Func<TValue, TVariant> make, Func<TVariant, TValue> take) =>
            new Typed<TValue>(new PayloadCodec<TValue>(typeof(TVariant), options), make, take);
    }

    private sealed class Typed<TValue>(PayloadCodec<TValue> payload, Func<TValue, TVariant> make, Func<TVariant, TValue> take) : VariantCaseCodec<TVariant>
    {
        public override JsonTypeInfo Contract => payload.Contract;

        public override TVariant Read(ref Utf8JsonReader reader, string? property = null) =>
            make(property is null ? payload.Read(ref reader) : payload.ReadAt(property, ref reader));

        public override void Write(Utf8JsonWriter writer, TVariant variant) => payload.Write(writer, take(variant));

        public override bool HoldsNull(TVariant variant) => take(variant) is null;
    }
}
