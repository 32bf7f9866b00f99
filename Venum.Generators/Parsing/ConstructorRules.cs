using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Venum.Generators.Diagnostics;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reports constructors that cannot work. The compiler's errors lie in the generated file, or do not name the remedy.</summary>
internal sealed class ConstructorRules(SemanticModel model, List<Problem> problems)
{
    public void Check(INamedTypeSymbol type, List<INamedTypeSymbol> cases)
    {
        if (type.IsUnion() && !type.IsCase() && type.BaseClass() is { IsRecord: true } parent)
        {
            Report(type, InBaseCall(type, parent));
        }

        foreach (var member in cases)
        {
            Report(member, InParameters(member) ?? InBaseCall(member, type) ?? (type.IsVenum() ? InRequiredMembers(member) : null));
        }
    }

    private void Report(INamedTypeSymbol record, string? fault)
    {
        if (fault is not null)
        {
            problems.Add(record, Rules.CannotConstruct, record.Name, fault);
        }
    }

    private string? InParameters(INamedTypeSymbol member)
    {
        if (InheritedNames.PositionalParameters(member).ToList() is not [{ RefKind: RefKind.None } only] || !only.Type.IsSameAs(member))
        {
            return null;
        }

        var outside = member.Lineage().Last().Declarations().First();
        var hidden = model.For(outside).LookupNamespacesAndTypes(outside.Identifier.SpanStart, name: member.Name).OfType<ITypeSymbol>();
        var example = hidden.FirstOrDefault() is { } meant ? $", as in '{meant.Qualified()}'" : "";
        return $"the type of its parameter '{only.Name}' is the case itself, and C# keeps that constructor for copying. " +
            $"Qualify the type that is meant{example}, or rename the case.";
    }

    private string? InBaseCall(INamedTypeSymbol record, INamedTypeSymbol parent)
    {
        // Venum writes the constructor of a union that has none.
        if (!PassesNothing(record) || MayGetConstructor(parent) || (!record.IsUnion() && MayGetConstructor(record)))
        {
            return null;
        }

        var fitting = parent.OwnConstructors()
            .Where(constructor => IsAccessible(constructor, record))
            .Where(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))
            .ToList();
        var fault = (fitting.Find(constructor => constructor.Parameters.IsEmpty) is { } exact ? [exact] : fitting) switch
        {
            [] => "needs arguments",
            [var only] when only.IsForbidden() && !record.SelfAndContainers().Any(IsObsolete) => "forbids that with [Obsolete]",
            [_, _, ..] when fitting.TrueForAll(HasNoPrecedence) => "has several constructors that fit",
            _ => null,
        };
        var parameters = InheritedNames.PositionalParameters(record).Any() ? "..." : "";
        var remedy = $"Pass arguments, as in '{record.Name}({parameters}) : {parent.Short()}(...)'";
        return fault is null ? null : $"it passes nothing to '{parent.Short()}', which {fault}. {remedy}.";
    }

    private static string? InRequiredMembers(INamedTypeSymbol constant)
    {
        var required = constant.GetMembers().Concat(constant.ContainingType.GetMembers())
            .FirstOrDefault(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });
        var setsAll = constant.OwnConstructors().Any(own => own.HasAttribute(KnownNames.CodeAnalysis + "SetsRequiredMembersAttribute"));
        return required is null || setsAll || MayGetConstructor(constant)
            ? null
            : $"Venum creates it, and has no value for '{required.Name}'. Remove 'required', and give the value in the constant.";
    }

    // A constructor that the user wrote out gets a plain error from the compiler, on its own line.
    private static bool PassesNothing(INamedTypeSymbol record) =>
        record.OwnConstructors().Any(constructor => constructor.IsImplicitlyDeclared || constructor.IsPrimaryConstructor())
        && !record.Declarations().Any(part => part.BaseList?.Types.FirstOrDefault() is PrimaryConstructorBaseTypeSyntax);

    /// <summary>Whether an attribute may ask another source generator for a constructor, which Venum would not see.</summary>
    private static bool MayGetConstructor(INamedTypeSymbol record) =>
        record.Declarations().Any() && record.GetAttributes().Concat(record.GetMembers().SelectMany(member => member.GetAttributes()))
            .Any(attribute => attribute.AttributeClass.RootNamespace() is not ("System" or "Venum"));

    private bool IsAccessible(IMethodSymbol constructor, INamedTypeSymbol record) =>
        record.IsCase() || model.Compilation.IsSymbolAccessibleWithin(constructor, record);

    private static bool IsObsolete(ISymbol symbol) => symbol.HasAttribute("System.ObsoleteAttribute");

    private static bool HasNoPrecedence(IMethodSymbol constructor) =>
        constructor.GetAttributes().IsEmpty && !constructor.Parameters.Any(parameter => parameter.IsParams);
}
