using Microsoft.CodeAnalysis;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads what a union or a case prints.</summary>
internal static class PrintParser
{
    /// <summary>Null if the user has written PrintMembers, or if the compiler's own does the same.</summary>
    public static PrintSpec? Parse(INamedTypeSymbol record, bool byContent, EquatableArray<ValueSpec> generatedProperties = default)
    {
        var missing = record.IsUnion() ? [] : InheritedNames.ParametersWithoutProperty(record);
        var data = UnionParser.PublicData(record).Concat(missing).Where(HasText).ToList();

        // For a union, the compiler's would print the tag and every Is property.
        if (record.GetMembers("PrintMembers").Any(IsUsersOwn) || !(record.IsUnion() || byContent || data.Exists(ComputesOwnUnion)))
        {
            return null;
        }

        // Until its base is generated, a case seems to have a property for each parameter.
        var inherited = record.Lineage().Skip(1)
            .SelectMany(part => part.SelfAndBases())
            .SelectMany(UnionParser.PublicData)
            .ToLookup(member => member.Name);
        var own = data.Where(member => !(member.IsPositional() && inherited.Contains(member.Name)));

        // The compiler prints the properties of a generated file last.
        var last = generatedProperties.Where(_ => !byContent).Select(property => property.Name).ToList();
        var ordered = own.OrderBy(member => last.IndexOf(member.Name));
        return new PrintSpec(
            ordered.Select(member => Parse(member, byContent)).ToEquatable(), byContent, data.Exists(Obsolescence.IsForbidden));
    }

    private static bool HasText(ISymbol member) => !member.ValueType()!.IsPointer();

    private static bool IsUsersOwn(ISymbol member) =>
        member is IMethodSymbol { IsImplicitlyDeclared: false, Parameters: [{ Type.Name: "StringBuilder" }] };

    private static PrintedMemberSpec Parse(ISymbol member, bool byContent)
    {
        var (value, type) = ($"this.{CSharp.Identifier(member.Name)}", member.ValueType()!);
        var repeats = !MayComputeUnion(member) ? Repetition.Never : AlwaysRepeats(member) ? Repetition.Always : Repetition.Possibly;
        var isText = type.IsValueType && repeats == Repetition.Never && (!byContent || type.IsRefLikeType);
        return new PrintedMemberSpec(member.Name, isText ? $"{value}.ToString()" : $"(object?){value}", repeats);
    }

    private static bool MayComputeUnion(ISymbol member) =>
        member is IPropertySymbol { Type.IsRefLikeType: false } property
        && !StructureParser.Fields(property.ContainingType).Contains(property, SymbolEqualityComparer.Default)
        && property.Type.Parts().Any(part => !StructureParser.IsPlain(part) && !part.IsSequence());

    // A case keeps the compiler's printing where it can, since that also sees the members that other generators add.
    private static bool ComputesOwnUnion(ISymbol member) =>
        MayComputeUnion(member) && member.ValueType()!.Parts().Any(part => IsWithin(part, member.ContainingType.Lineage().Last()));

    /// <summary>Whether the value is never null, has the member too, and cannot print in a way of its own.</summary>
    private static bool AlwaysRepeats(ISymbol member) =>
        member.ValueType() is { NullableAnnotation: NullableAnnotation.NotAnnotated } type
        && IsWithin(type, member.ContainingType)
        && member.ContainingType.Family()
            .SelectMany(part => part.GetMembers("ToString").Concat(part.GetMembers("PrintMembers")))
            .All(method => method.IsImplicitlyDeclared);

    private static bool IsWithin(ITypeSymbol type, INamedTypeSymbol record) =>
        type.Resolved() is INamedTypeSymbol named && named.OriginalDefinition.Lineage().Any(part => part.IsSameAs(record));
}
