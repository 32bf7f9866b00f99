using System.Text.Json;
using Venum.Json.Patterns;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>The cases of a variant or a result, each of which is one value.</summary>
internal sealed class VariantCases<T>(VariantShape<T> variant, JsonSerializerOptions options)
    : CaseTable<T>(variant, options), IVariantCaseVisitor<T>
{
    public override int IndexOf(T value) => variant.IndexOf(value);

    public object Visit<TValue>(Func<TValue, T> make, Func<T, TValue> take) =>
        new Content<TValue>(new PayloadCodec<TValue>(typeof(T), Options), make, take);

    protected override CaseContent<T> Create(CaseShape member) => (CaseContent<T>)variant.TypedCases[member.Index].Accept(this);

    private sealed class Content<TValue>(PayloadCodec<TValue> payload, Func<TValue, T> make, Func<T, TValue> take) : CaseContent<T>
    {
        public override T Read(ref Utf8JsonReader reader) => make(payload.Read(ref reader));

        public override void Write(Utf8JsonWriter writer, T value) => payload.Write(writer, take(value));

        public override IEnumerable<JsonPattern> Patterns(int depth) => JsonPatterns.Type(payload.Contract, depth);

        public override bool HoldsNull(T value) => take(value) is null;
    }
}
