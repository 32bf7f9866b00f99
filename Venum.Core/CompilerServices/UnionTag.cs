using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Descriptions;
using Venum.Json;
using Venum.Text;

namespace Venum.CompilerServices;

/// <summary>For generated code: the value of the private property that makes a case carry its tag in JSON.</summary>
/// <param name="name">The case's name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[JsonConverter(typeof(UnionTagConverter))]
public readonly struct UnionTag(string name)
{
    internal string Name { get; } = name;

    /// <summary>Checks that this tag, read from JSON, is the only one and names the case that was read.</summary>
    public void Verify(object value, string caseName)
    {
        var isSecond = !ReadScope.NoteTag(value);
        if (!isSecond && Name == caseName)
        {
            return;
        }

        var names = ((UnionDescription)Description.Find(value.GetType())!).Names;
        if (isSecond)
        {
            throw new JsonException($"A {TypeNames.Of(value.GetType().BaseType!)} has two tags. Keep one. {names.Accepted}");
        }

        if (names.Lenient(Name) is var index && (index < 0 || names.Members[index].Name != caseName))
        {
            throw new JsonException($"The tag is {Messages.Quote(Name)}, but only {Messages.Quote(caseName)} is accepted here.");
        }
    }
}
