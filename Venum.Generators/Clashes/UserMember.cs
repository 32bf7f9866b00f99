using Microsoft.CodeAnalysis;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Parsing;
using Venum.Generators.Symbols;

namespace Venum.Generators.Clashes;

/// <summary>A name that the user declared. The compiler would report its clash with a generated member in the generated file.</summary>
internal sealed record UserMember(Member Member, Problem Clash)
{
    /// <summary>The members of a marked type and of its cases. A group is marked itself.</summary>
    public static EquatableArray<UserMember> AllOf(INamedTypeSymbol type)
    {
        var outer = type.ContainingType.SelfAndContainers().SelectMany(part => part.TypeParameters)
            .Select(parameter => Renamed(parameter, type, MemberKind.OuterTypeParameter));
        return type.Cases().Where(member => !member.IsUnion()).Prepend(type).SelectMany(DeclaredIn).Concat(outer).ToEquatable();
    }

    private static IEnumerable<UserMember> DeclaredIn(INamedTypeSymbol owner)
    {
        var parameters = InheritedNames.UndeclaredParameters(owner).ToList();
        var members = owner.GetMembers().Where(member => !member.IsImplicitlyDeclared && !member.IsPositional());
        return
        [
            OwnName(owner, parameters.Find(parameter => parameter.Name == owner.Name)),
            .. owner.TypeParameters.Select(parameter => Renamed(parameter, owner, MemberKind.Type)),
            .. parameters.Select(parameter => Renamed(parameter, owner, MemberKind.PositionalParameter)),
            .. members.Select(Read).OfType<UserMember>(),
        ];
    }

    private static UserMember? Read(ISymbol member) => member switch
    {
        IMethodSymbol method => method.AssociatedSymbol is null ? Method(method) : null,
        INamedTypeSymbol type => Renamed(type, type.ContainingType, MemberKind.Type),
        _ => Renamed(member, member.ContainingType, MemberKind.Data),
    };

    private static UserMember OwnName(INamedTypeSymbol owner, IParameterSymbol? namesake)
    {
        const string Reason = "the name of its record, which C# allows no property to have";
        var member = new Member(PathOf(owner), owner.Name, MemberKind.OwnName);
        return namesake is null
            ? new(member, Problem.At(owner.Locations[0], Rules.NameIsTaken, owner.Name, GeneratedIn(owner), "Rename the type"))
            : new(member, Problem.At(namesake.Locations[0], Rules.NameIsTaken, owner.Name, Reason, "Rename the parameter, or the record"));
    }

    private static UserMember Renamed(ISymbol symbol, INamedTypeSymbol owner, MemberKind kind) => new(
        new Member(PathOf(owner), symbol.Name, kind, (symbol as INamedTypeSymbol)?.Arity ?? 0),
        Problem.At(symbol.Locations[0], Rules.NameIsTaken, symbol.Name, GeneratedIn(owner), "Rename it"));

    private static UserMember Method(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        var typeParameters = method.TypeParameters.Select(parameter => CSharp.Identifier(parameter.Name)).ToList();
        Operand OperandOf(ITypeSymbol type, RefKind kind = RefKind.None) =>
            Operand.Of(FullName(type, owner), typeParameters, isByReference: kind != RefKind.None, type.IsReferenceType);

        var signature = method.Parameters.Select(parameter => OperandOf(parameter.Type, parameter.RefKind));
        var member = method is { MethodKind: MethodKind.Conversion, Name: not WellKnownMemberNames.CheckedExplicitConversionName }
            ? new Member(PathOf(owner), Member.Conversion, MemberKind.Method, 0, new([.. signature, OperandOf(method.ReturnType)]))
            : new Member(PathOf(owner), method.Name, MemberKind.Method, method.Arity, signature.ToEquatable());
        var remedy = method is { MethodKind: MethodKind.Ordinary, IsOverride: false } ? "Remove it, or rename it" : "Remove it";
        var shown = method.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return new(member, Problem.At(method.Locations[0], Rules.NameIsTaken, shown, GeneratedIn(owner), remedy));
    }

    // The enum of tags has no full name before it is generated.
    private static string FullName(ITypeSymbol type, INamedTypeSymbol owner) =>
        type is { Name: "Tags", ContainingType: null } && type.IsUnresolved() ? $"{owner.Qualified()}.Tags" : type.Qualified();

    private static string GeneratedIn(INamedTypeSymbol owner) => $"a member that Venum generates in '{owner.Name}'";

    private static string PathOf(INamedTypeSymbol type)
    {
        var types = type.SelfAndContainers().Reverse().Select(part => part.MetadataName);
        return Member.OwnerOf(type.ContainingNamespace.IsGlobalNamespace ? types : types.Prepend($"{type.ContainingNamespace}"));
    }
}
