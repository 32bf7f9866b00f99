using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Values;

namespace Venum.CompilerServices;

/// <summary>For generated code: a parameter of a case's constructor.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CaseParameter
{
    private CaseParameter(string property, Type type) => (Property, Type) = (property, type);

    internal string Property { get; }

    internal Type Type { get; }

    /// <summary>Describes a parameter by its type and the property that it sets.</summary>
    public static CaseParameter Of<T>(string property) => new Typed<T>(property);

    /// <summary>Native AOT could not supply the type argument by reflection.</summary>
    internal abstract IPayloadCodec CreateCodec(Type holder, JsonSerializerOptions options, JsonConverter? converter);

    private sealed class Typed<T>(string property) : CaseParameter(property, typeof(T))
    {
        internal override IPayloadCodec CreateCodec(Type holder, JsonSerializerOptions options, JsonConverter? converter)
        {
            converter = converter is JsonConverterFactory factory ? factory.CreateConverter(typeof(T), options) : converter;
            var contract = converter is null ? null : JsonMetadataServices.CreateValueInfo<T>(options, converter);
            return new PayloadCodec<T>(holder, options, contract);
        }
    }
}
