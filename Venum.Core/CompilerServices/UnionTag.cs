using System.ComponentModel;
using System.Text.Json.Serialization;
using Venum.Json;
using Venum.Shapes;

namespace Venum.CompilerServices;

/// <summary>For generated code: the value of the private property that makes a case carry its tag in JSON.</summary>
/// <param name="name">The case's name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(UnionTagConverter))]
public readonly struct UnionTag(string name)
{
    internal string Name { get; } = name;

    /// <summary>Checks that this tag, read from JSON, names the case that was read.</summary>
    public void Verify(object value, string caseName)
    {
        var union = (UnionShape)TypeShape.Of(value.GetType())!;
        var index = union.Names.Lenient(Name);
        if (index < 0 || union.Cases[index].Name != caseName)
        {
            throw InternalTag.OtherCase(Name, caseName);
        }
    }
}
