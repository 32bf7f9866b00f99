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
