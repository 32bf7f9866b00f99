using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Model;

namespace Venum.Generators.Clashes;

/// <summary>Reads the members that a generated file adds to the user's types. A list beside each emitter would fall behind it.</summary>
internal static class GeneratedMembers
{
    private static readonly CSharpParseOptions s_options = new(documentationMode: DocumentationMode.None);

    public static EquatableArray<Member> In(string text, CancellationToken cancellation) =>
        CSharpSyntaxTree.ParseText(text, s_options, cancellationToken: cancellation).GetRoot(cancellation)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax || IsPartial(node))
            .Where(IsPartial)
            .SelectMany(type => MembersOf((TypeDeclarationSyntax)type))
            .ToEquatable();

    private static bool IsPartial(SyntaxNode node) => node is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static IEnumerable<Member> MembersOf(TypeDeclarationSyntax type)
    {
        var owner = Member.OwnerOf(type.AncestorsAndSelf().Reverse().Select(NameOfScope).OfType<string>());
        return type.Members.Where(member => !IsPartial(member)).SelectMany(member => Read(owner, member));
    }

    private static string? NameOfScope(SyntaxNode scope) => scope switch
    {
        BaseNamespaceDeclarationSyntax space => space.Name.ToString(),
        TypeDeclarationSyntax type => type.Identifier.ValueText + (type.Arity > 0 ? $"`{type.Arity}" : ""),
        _ => null,
    };

    private static IEnumerable<Member> Read(string owner, MemberDeclarationSyntax member) => member switch
    {
        BaseTypeDeclarationSyntax type => [new(owner, type.Identifier.ValueText, MemberKind.Type)],
        FieldDeclarationSyntax field =>
            field.Declaration.Variables.Select(variable => new Member(owner, variable.Identifier.ValueText, MemberKind.Data)),
        PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null, Identifier.ValueText: var name } =>
            [new(owner, name, MemberKind.Data), new(owner, "get_" + name, MemberKind.Method)],
        BaseMethodDeclarationSyntax method when NameOf(method) is { } name => [Read(owner, name, method)],
        _ => [],
    };

    private static Member Read(string owner, string name, BaseMethodDeclarationSyntax method)
    {
        var typeParameters = ((method as MethodDeclarationSyntax)?.TypeParameterList?.Parameters ?? [])
            .Select(parameter => parameter.Identifier.Text)
            .ToList();
        var parameters = method.ParameterList.Parameters.Select(parameter =>
            Operand.Of($"{parameter.Type}", typeParameters, isByReference: parameter.Modifiers.Any(SyntaxKind.OutKeyword)));
        Operand[] result = method is ConversionOperatorDeclarationSyntax conversion ? [Operand.Of($"{conversion.Type}", [])] : [];
        return new Member(owner, name, MemberKind.Method, typeParameters.Count, parameters.Concat(result).ToEquatable());
    }

    private static string? NameOf(BaseMethodDeclarationSyntax method) => method switch
    {
        MethodDeclarationSyntax { ExplicitInterfaceSpecifier: null } named => named.Identifier.ValueText,
        ConstructorDeclarationSyntax => WellKnownMemberNames.InstanceConstructorName,
        ConversionOperatorDeclarationSyntax => Member.Conversion,
        OperatorDeclarationSyntax symbol => symbol.OperatorToken.Text switch
        {
            "==" => WellKnownMemberNames.EqualityOperatorName,
            "!=" => WellKnownMemberNames.InequalityOperatorName,
            "!" => WellKnownMemberNames.LogicalNotOperatorName,
            "|" => WellKnownMemberNames.BitwiseOrOperatorName,
            "true" => WellKnownMemberNames.TrueOperatorName,
            "false" => WellKnownMemberNames.FalseOperatorName,
            _ => null,
        },
        _ => null,
    };
}
