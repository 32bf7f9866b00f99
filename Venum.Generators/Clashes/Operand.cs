using System.Text.RegularExpressions;

namespace Venum.Generators.Clashes;

/// <summary>A type in a signature. Only for the user's members is it known whether a question mark would be a mere annotation.</summary>
internal readonly record struct Operand(string Type, bool IsByReference, bool IsReferenceType)
{
    private static readonly Regex s_simpleName = new(@"(?<![\w.:@])@?\w+");

    /// <summary>Numbers the method's type parameters, since their names do not tell two methods apart.</summary>
    public static Operand Of(string type, List<string> typeParameters, bool isByReference = false, bool isReferenceType = false)
    {
        string Numbered(Match name) => typeParameters.IndexOf(name.Value) is >= 0 and var index ? $"!{index}" : name.Value;
        return new(typeParameters.Count == 0 ? type : s_simpleName.Replace(type, Numbered), isByReference, isReferenceType);
    }

    public bool IsSameAs(Operand generated) => IsByReference == generated.IsByReference
        && (IsReferenceType ? Type.TrimEnd('?') == generated.Type.TrimEnd('?') : Type == generated.Type);
}
