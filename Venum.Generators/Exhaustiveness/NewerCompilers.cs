using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Asks about features of C# 14 and 15, which the oldest supported compiler has no API for.</summary>
internal static class NewerCompilers
{
    private static readonly PropertyInfo? s_isUnion = typeof(ITypeSymbol).GetProperty("IsUnion");
    private static readonly PropertyInfo? s_isClosed = typeof(ITypeSymbol).GetProperty("IsClosed");
    private static readonly PropertyInfo? s_extensionParameter = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");

    /// <summary>Whether patterns on the type may test the value inside it. Previews had unions before they had the API.</summary>
    public static bool IsNativeUnion(ITypeSymbol type, Compilation compilation) => type.WithoutNullable() switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(constraint => IsNativeUnion(constraint, compilation)),
        var other when s_isUnion is not null => s_isUnion.GetValue(other) is true,
        var other => compilation is CSharpCompilation { LanguageVersion: LanguageVersion.Preview }
            && other.HasAttribute(KnownNames.NativeUnionAttribute),
    };

    /// <summary>Whether the compiler knows all the types that derive from this one.</summary>
    public static bool IsClosedClass(ITypeSymbol type) =>
        s_isClosed?.GetValue(type) is true || (type is ITypeParameterSymbol parameter && parameter.ConstraintTypes.Any(IsClosedClass));

    /// <summary>The receiver of an extension block; null for any other type.</summary>
    public static IParameterSymbol? ExtensionParameter(INamedTypeSymbol type) => s_extensionParameter?.GetValue(type) as IParameterSymbol;
}
