using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Venum.Generators.Model;

namespace Venum.Generators.Clashes;

/// <summary>As much of a member as decides whether its type can have another of the same name.</summary>
/// <param name="Owner">The full metadata name of its type, with dots throughout.</param>
/// <param name="Name">Its name in metadata. All conversions have one name, since C# allows one between two types.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Arity">The number of its type parameters.</param>
/// <param name="Signature">The types of a method's parameters, and after them the type that a conversion gives.</param>
internal sealed record Member(string Owner, string Name, MemberKind Kind, int Arity = 0, EquatableArray<Operand> Signature = default)
{
    public const string Conversion = WellKnownMemberNames.ImplicitConversionName;

    public static string OwnerOf(IEnumerable<string> path) => string.Join(".", path).Replace("@", "");

    /// <summary>Whether this member of the user's cannot stand beside the generated member of the same name.</summary>
    public bool ClashesWith(Member generated) => (Kind, generated.Kind) switch
    {
        (MemberKind.OuterTypeParameter, var kind) => kind == MemberKind.Type,
        (MemberKind.PositionalParameter, MemberKind.Data) => false,
        (MemberKind.Type, MemberKind.Type) => Arity == generated.Arity,
        (MemberKind.Method, MemberKind.Method) => Arity == generated.Arity
            && Signature.Count == generated.Signature.Count
            && Signature.Zip(generated.Signature, (own, other) => own.IsSameAs(other)).All(isSame => isSame),
        _ => true,
    };
}

internal enum MemberKind
{
    /// <summary>A method, an operator, a constructor or an accessor.</summary>
    Method,

    /// <summary>A property, a field or an event.</summary>
    Data,

    /// <summary>A nested type, or a type parameter.</summary>
    Type,

    /// <summary>A generated property of this name takes the place of the compiler's.</summary>
    PositionalParameter,

    /// <summary>The name of the owner itself, which no member may have.</summary>
    OwnName,

    /// <summary>A type parameter of a type around the owner, which a nested type would hide.</summary>
    OuterTypeParameter,
}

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
