using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: how a union or a variant says which case it is.</summary>
/// <param name="tagging">Where the tag is.</param>
/// <param name="tagName">The property of the tag.</param>
/// <param name="contentName">The property of the content beside it.</param>
/// <param name="whenTagMissing">The case of an object that has no tag.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TagFormat(Tagging tagging, string tagName, string contentName, Type? whenTagMissing)
{
    internal const string DefaultTagName = "$type";
    internal const string DefaultContentName = "value";

    internal static TagFormat OfVariants { get; } = new(Tagging.Adjacent, DefaultTagName, DefaultContentName, whenTagMissing: null);

    internal Tagging Tagging => tagging;

    internal string TagName => tagName;

    internal string ContentName => contentName;

    internal Type? WhenTagMissing => whenTagMissing;
}
