using System.Text.Json;
using Venum.Json.Patterns;
using Venum.Json.Values;
using Venum.Shapes;
using Venum.Text;

namespace Venum.Json.Cases;

/// <summary>The cases of a variant or a result, each of which is one value.</summary>
internal sealed class VariantCases<T>(VariantShape<T> variant, JsonSerializerOptions options)
    : CaseTable<T>(variant, options), IVariantCaseVisitor<T>
{
    public override int IndexOf(T value) => variant.IndexOf(value);

    public object Visit<TValue>(Func<TValue, T> make, Func<T, TValue> take)
    {
        var payload = new PayloadCodec<TValue>(typeof(T), Options);
#if NET9_0_OR_GREATER
        if (Options.RespectNullableAnnotations && variant.IsNamed && !typeof(TValue).IsValueType)
        {
            return new Content<TValue>(payload, value => make(NotNull(value)), held => NotNull(take(held)));
        }
#endif
        return new Content<TValue>(payload, make, take);
    }

    protected override CaseContent<T> Create(CaseShape member) => (CaseContent<T>)variant.TypedCases[member.Index].Accept(this);

#if NET9_0_OR_GREATER
    private static TValue NotNull<TValue>(TValue value) => value ?? throw new JsonException(
        $"The {TypeNames.Of(typeof(TValue))} in a {TypeNames.Of(typeof(T))} cannot be null, since it is not nullable.");
#endif

    private sealed class Content<TValue>(PayloadCodec<TValue> payload, Func<TValue, T> make, Func<T, TValue> take) : CaseContent<T>
    {
        public override T Read(ref Utf8JsonReader reader) => make(payload.Read(ref reader));

        public override void Write(Utf8JsonWriter writer, T value) => payload.Write(writer, take(value));

        public override IEnumerable<JsonPattern> Patterns(int depth) => JsonPatterns.Type(payload.Contract, depth);

        public override bool HoldsNull(T value) => take(value) is null;
    }
}
