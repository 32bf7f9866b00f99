using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.CompilerServices;
using Venum.Descriptions;

namespace Venum.Unions.Json;

internal interface IUntaggable
{
    JsonConverter CreateUntaggedConverter(JsonSerializerOptions options);
}

internal sealed class VariantDescription<TVariant>(bool isTaggedByIndex, Func<TVariant, int> indexOf, VariantCase<TVariant>[] cases)
    : VariantDescription(typeof(TVariant), [.. cases], isTaggedByIndex), IUntaggable
{
    /// <summary>The index of the case to write. An invalid variant throws.</summary>
    public int IndexToWrite(TVariant variant) => indexOf(variant) is var index and >= 0
        ? index
        : throw (variant as IVariant)?.Error ?? new InvalidVariantException(Type, InvalidReason.Uninitialized, null);

    public override bool IsValid(object variant) => indexOf((TVariant)variant) >= 0;

    public VariantCase<TVariant>.Codec[] CreateCodecs(JsonSerializerOptions options) => Array.ConvertAll(cases, member => member.CreateCodec(options));

    public JsonConverter CreateUntaggedConverter(JsonSerializerOptions options) => new UntaggedConverter<TVariant>(this, options);

    internal override JsonConverter CreateJsonConverter(Type typeToConvert, JsonSerializerOptions options) => new TaggedConverter<TVariant>(this, options);
}
