using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.Json;

namespace Venum.CompilerServices;

/// <summary>For generated code: a case of a variant.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VariantCase<TVariant> : Member
{
    private VariantCase(Type type, string name)
        : base(type, name)
    {
    }

    /// <summary>Describes a case by how to put a value in and take it out.</summary>
    public static VariantCase<TVariant> Of<T>(string name, Func<T, TVariant> make, Func<TVariant, T> take) => new Typed<T>(name, make, take);

    internal abstract Codec CreateCodec(JsonSerializerOptions options);

    /// <summary>Reads and writes the value of one case.</summary>
    internal abstract class Codec
    {
        public abstract JsonTypeInfo Contract { get; }

        public abstract TVariant Read(ref Utf8JsonReader reader);

        public abstract void Write(Utf8JsonWriter writer, TVariant variant);

        public abstract bool HoldsNull(TVariant variant);
    }

    private sealed class Typed<T>(string name, Func<T, TVariant> make, Func<TVariant, T> take) : VariantCase<TVariant>(typeof(T), name)
    {
        internal override Codec CreateCodec(JsonSerializerOptions options) => new TypedCodec<T>(new PayloadCodec<T>(options), make, take);
    }

    private sealed class TypedCodec<T>(PayloadCodec<T> payload, Func<T, TVariant> make, Func<TVariant, T> take) : Codec
    {
        public override JsonTypeInfo Contract => payload.Contract;

        public override TVariant Read(ref Utf8JsonReader reader) => make(payload.Read(ref reader));

        public override void Write(Utf8JsonWriter writer, TVariant variant) => payload.Write(writer, take(variant));

        public override bool HoldsNull(TVariant variant) => !VariantSupport.IsNotNull(take(variant));
    }
}
