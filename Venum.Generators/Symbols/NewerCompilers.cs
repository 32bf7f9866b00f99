using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Venum.Generators.Symbols;

/// <summary>Asks about features of C# 14 and 15, which the oldest supported compiler has no API for.</summary>
internal static class NewerCompilers
{
    private const LanguageVersion CSharp15 = (LanguageVersion)1500;

    private static readonly PropertyInfo? s_isUnion = typeof(ITypeSymbol).GetProperty("IsUnion");
    private static readonly PropertyInfo? s_unionCaseTypes = typeof(ITypeSymbol).GetProperty("UnionCaseTypes");
    private static readonly PropertyInfo? s_isClosed = typeof(ITypeSymbol).GetProperty("IsClosed");
    private static readonly MethodInfo? s_derivedTypeInfo = typeof(ITypeSymbol).GetMethod("GetClosedDerivedTypeInfo");
    private static readonly PropertyInfo? s_derivedTypes = s_derivedTypeInfo?.ReturnType.GetProperty("ClosedDerivedTypes");
    private static readonly PropertyInfo? s_isComplete = s_derivedTypeInfo?.ReturnType.GetProperty("IsComplete");
    private static readonly PropertyInfo? s_extensionParameter = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");
    private static readonly bool s_hasCSharp15 = s_unionCaseTypes is not null && Enum.IsDefined(typeof(LanguageVersion), CSharp15);

    /// <summary>Whether unions and closed classes have the rules that were released. Earlier compilers preview other rules.</summary>
    public static bool IsCSharp15(Compilation compilation) =>
        s_hasCSharp15 && compilation is CSharpCompilation { LanguageVersion: >= CSharp15 };

    /// <summary>Whether patterns on the type may test the value inside it. Previews had unions before they had the API.</summary>
    public static bool MayBeUnion(ITypeSymbol type, Compilation compilation) => type.WithoutNullable() switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(constraint => MayBeUnion(constraint, compilation)),
        var other when s_isUnion is not null => IsUnion(other),
        var other => compilation is CSharpCompilation { LanguageVersion: LanguageVersion.Preview }
            && other.HasAttribute(KnownNames.NativeUnionAttribute),
    };

    public static bool IsUnion(ITypeSymbol type) => s_isUnion?.GetValue(type) is true;

    /// <summary>The cases of a native union, without their nullable annotations.</summary>
    public static IEnumerable<ITypeSymbol> UnionCases(ITypeSymbol union) =>
        s_unionCaseTypes?.GetValue(union) as IEnumerable<ITypeSymbol> ?? [];

    /// <summary>Whether the compiler knows all the types that derive from this one.</summary>
    public static bool IsClosedClass(ITypeSymbol type) =>
        s_isClosed?.GetValue(type) is true || (type is ITypeParameterSymbol parameter && parameter.ConstraintTypes.Any(IsClosedClass));

    /// <summary>The types that derive directly from a closed class. Null for any other type, and where some cannot be named.</summary>
    public static IEnumerable<ITypeSymbol>? DerivedTypes(ITypeSymbol type) =>
        s_isClosed?.GetValue(type) is true
        && s_derivedTypeInfo?.Invoke(type, [CancellationToken.None]) is { } info
        && s_isComplete?.GetValue(info) is true
            ? s_derivedTypes?.GetValue(info) as IEnumerable<ITypeSymbol>
            : null;

    /// <summary>The receiver of an extension block; null for any other type.</summary>
    public static IParameterSymbol? ExtensionParameter(INamedTypeSymbol type) => s_extensionParameter?.GetValue(type) as IParameterSymbol;
}
