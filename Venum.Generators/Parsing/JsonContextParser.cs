using Microsoft.CodeAnalysis;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Finds the venums whose properties a source-generated JSON context will assign.</summary>
/// <remarks>
/// The serializer's generator sees the compiler's init accessors, and writes an object initializer for each constant's type that it
/// reaches.
/// That code never runs, but it must compile.
/// </remarks>
internal static class JsonContextParser
{
    public static EquatableArray<string> Parse(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new JsonContextNeeds((INamedTypeSymbol)context.TargetSymbol).Reached
            .OfType<INamedTypeSymbol>()
            .Where(type => type.IsCase() && type.ContainingType.IsVenum())
            .Select(constant => constant.ContainingType.OriginalDefinition.Qualified())
            .ToEquatable();
    }

    public static ClosedTypeSpec WithSettersFor(ClosedTypeSpec spec, IEnumerable<EquatableArray<string>> contexts)
    {
        if (spec.Venum is not { } venum || !contexts.Any(assigned => assigned.Contains(spec.Type.FullName)))
        {
            return spec;
        }

        return spec with { Venum = venum with { Data = venum.Data.Select(data => data with { Setter = Setter.Public }).ToEquatable() } };
    }
}
