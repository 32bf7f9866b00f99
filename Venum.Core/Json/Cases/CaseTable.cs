using System.Text.Json;
using Venum.Json.Tags;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>The cases of a union or a variant, as every tagging sees them.</summary>
internal abstract class CaseTable<T>(TaggedShape shape, JsonSerializerOptions options)
{
    private readonly CaseContent<T>?[] _contents = new CaseContent<T>?[shape.Cases.Count];

    public TaggedShape Shape => shape;

    public JsonSerializerOptions Options => options;

    public TagCodec Tags { get; } = new(shape);

    /// <summary>The one case that is expected, where the declared type is that and not its union.</summary>
    public CaseShape? Declared { get; protected init; }

    /// <summary>The fallback, where it does not keep what is unknown.</summary>
    public virtual T? FallbackInstance => default;

    // Made on first use, because a recursive type's cases need its converter to exist.
    public CaseContent<T> this[int index] => _contents[index] ??= Create(shape.Cases[index]);

    public abstract int IndexOf(T value);

    protected abstract CaseContent<T> Create(CaseShape member);
}
