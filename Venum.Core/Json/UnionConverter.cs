using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Venum.Shapes;

namespace Venum.Json;

/// <summary>Reads a union in two steps: <see cref="InternalTag"/> finds the case, and <see cref="CaseContent{TUnion}"/> reads it.</summary>
internal sealed class UnionConverter<T> : CompositeConverter<T>
    where T : class
{
    private readonly UnionShape<T> _union;
    private readonly CaseShape? _declaredCase;
    private readonly InternalTag _tag;
    private readonly CaseContent<T>?[] _contents;

    /// <param name="union">The union.</param>
    /// <param name="declaredType">The union's type, or that of the one case which is expected.</param>
    /// <param name="options">The serializer's options.</param>
    public UnionConverter(UnionShape<T> union, Type declaredType, JsonSerializerOptions options)
    {
        UnsupportedOptions.CheckUnion(union, options);
        _union = union;
        _declaredCase = union.Cases.FirstOrDefault(member => member.Type == declaredType);
        _tag = new InternalTag(union, options);
        _contents = new CaseContent<T>?[union.Cases.Count];
    }

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    protected override T ReadValue(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var index = _declaredCase is null ? _tag.FindCase(reader) : _tag.ConfirmCase(reader, _declaredCase);
        return index == InternalTag.Unknown
            ? Content(_union.Fallback!.Index, options).ReadUnknown(ref reader, _union.FallbackInstance!)
            : Content(index, options).Read(ref reader);
    }

    protected override void WriteValue(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        Content(_union.IndexOf(value), options).Write(writer, value);

    // Made on first use, because a recursive union's cases need this converter to exist.
    private CaseContent<T> Content(int index, JsonSerializerOptions options) =>
        _contents[index] ??= (CaseContent<T>)_union.AcceptForCase(index, new ContentFactory(_union.Cases[index], _tag, options));

    private sealed class ContentFactory(CaseShape member, InternalTag tag, JsonSerializerOptions options) : IUnionCaseVisitor<T>
    {
        public object Visit<[DynamicallyAccessedMembers(Trimming.Constructors)] TCase>()
            where TCase : T => new CaseContent<T, TCase>(member, tag, options);
    }
}
