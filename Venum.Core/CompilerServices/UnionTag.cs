using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Shared;
using Venum.Json.Tags;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: the value of the private property that makes a case carry its tag in JSON.</summary>
/// <param name="name">The case's name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(UnionTagConverter))]
public readonly struct UnionTag(string name)
{
    /// <summary>A numeric tag.</summary>
    public UnionTag(int number)
        : this(number.ToString(CultureInfo.InvariantCulture)) => Number = number;

    internal string Name { get; } = name;

    internal int? Number { get; }

    /// <summary>Checks that this tag, read from JSON, names the case that was read.</summary>
    public void Verify(object value, string caseName)
    {
        var union = (UnionShape)TypeShape.Of(value.GetType())!;
        Verify(union, union.CaseOf(value));
    }

    /// <summary>Checks that this tag names the group around the case that was read. The outermost tag has the level 0.</summary>
    public void VerifyEnclosing(object value, int level)
    {
        var (union, group) = ((UnionShape)TypeShape.Of(value.GetType())!).EnclosingTags[level];
        Verify(union, group);
    }

    internal static UnionTag Of(CaseShape member) => member.Number is { } number ? new(number) : new(member.Name);

    internal void Verify(UnionShape union, CaseShape member)
    {
        if (Number != member.Number || (Number is null && union.Names.Lenient(Name) != member.Index))
        {
            throw new JsonException(TagMessages.OtherTag(Name, union.TagOf(member)));
        }
    }
}
