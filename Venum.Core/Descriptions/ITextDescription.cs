namespace Venum.Descriptions;

/// <summary>Describes a type that can be read from plain text.</summary>
internal interface ITextDescription
{
    object Parse(string text);
}
