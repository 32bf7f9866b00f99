using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds the members that a type has from elsewhere. One of its own would silently take their calls.</summary>
internal static class UserExtensions
{
    // C# 14's extension block, which the oldest supported compiler has no name for.
    private const TypeKind ExtensionBlock = (TypeKind)14;

    private static readonly ConditionalWeakTable<Compilation, ILookup<string, Extension>> s_extensions = new();

    /// <summary>Whether an interface of the type, or an extension that the project declares, gives it a member of this name.</summary>
    public static bool Has(INamedTypeSymbol type, string name, SemanticModel model) =>
        type.AllInterfaces.SelectMany(part => part.GetMembers(name)).Any(member => !member.IsAbstract) || Of(type, name, model).Any();

    public static bool HasStatic(INamedTypeSymbol type, string name, SemanticModel model) =>
        Of(type, name, model).Any(extension => extension.IsStatic);

    private static IEnumerable<Extension> Of(INamedTypeSymbol type, string name, SemanticModel model) =>
        s_extensions.GetValue(model.Compilation, FindAll)[name].Where(extension => Accepts(extension.Receiver, type));

    private static bool Accepts(ITypeSymbol receiver, INamedTypeSymbol type) => receiver switch
    {
        ITypeParameterSymbol parameter => !parameter.HasValueTypeConstraint && parameter.ConstraintTypes.All(bound => Accepts(bound, type)),
        { SpecialType: SpecialType.System_Object } => true,
        _ when receiver.Is(KnownNames.VenumBase) => type.IsVenum(),
        _ => type.Family().Concat(type.AllInterfaces).Any(part => part.OriginalDefinition.IsSameAs(receiver.OriginalDefinition)),
    };

    private static ILookup<string, Extension> FindAll(Compilation compilation) => StaticClasses(compilation.Assembly.GlobalNamespace)
        .SelectMany(owner => owner.GetMembers())
        .SelectMany(member => Extensions(member, compilation))
        .ToLookup(extension => extension.Name);

    private static IEnumerable<INamedTypeSymbol> StaticClasses(INamespaceSymbol scope) =>
        scope.GetTypeMembers().Where(type => type.IsStatic).Concat(scope.GetNamespaceMembers().SelectMany(StaticClasses));

    private static IEnumerable<Extension> Extensions(ISymbol member, Compilation compilation) => member switch
    {
        IMethodSymbol { IsExtensionMethod: true, Parameters: [var receiver, ..] } => [new(member.Name, receiver.Type, IsStatic: false)],
        INamedTypeSymbol { TypeKind: ExtensionBlock } block when ReceiverOf(block, compilation) is { } receiver =>
            block.GetMembers().Select(extension => new Extension(extension.Name, receiver, extension.IsStatic)),
        _ => [],
    };

    private static ITypeSymbol? ReceiverOf(INamedTypeSymbol block, Compilation compilation) =>
        block.Declarations().FirstOrDefault()?.ParameterList?.Parameters.FirstOrDefault()?.Type is { } written
            ? compilation.GetSemanticModel(written.SyntaxTree).GetTypeInfo(written).Type
            : null;

    private sealed record Extension(string Name, ITypeSymbol Receiver, bool IsStatic);
}
