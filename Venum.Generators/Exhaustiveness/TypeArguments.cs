using Microsoft.CodeAnalysis;
using Venum.Generators.Symbols;

namespace Venum.Generators.Exhaustiveness;

/// <summary>What the type parameters of a definition stand for, as far as null goes.</summary>
internal sealed class TypeArguments
{
    private readonly Dictionary<ITypeParameterSymbol, Annotated> _known = new(SymbolEqualityComparer.Default);

    public Annotated? this[ITypeParameterSymbol parameter] => _known.TryGetValue(parameter, out var argument) ? argument : null;

    public static TypeArguments Of(Annotated type)
    {
        var arguments = new TypeArguments();
        arguments.MatchArguments(type.Type.OriginalDefinition, type);
        return arguments;
    }

    /// <summary>
    /// Learns the type parameters in a member's receiver from the types that the value has. The pattern's spelling fills in the rest.
    /// </summary>
    public static TypeArguments Infer(ITypeSymbol receiver, IEnumerable<Annotated> declared, Annotated spelled)
    {
        var (fromValue, fromPattern) = (new TypeArguments(), new TypeArguments());
        foreach (var type in declared)
        {
            fromValue.Match(receiver, type with { CanBeNull = false });
        }

        fromPattern.Match(receiver, spelled with { CanBeNull = false });
        foreach (var pair in fromValue._known)
        {
            fromPattern._known[pair.Key] = pair.Value;
        }

        return fromPattern;
    }

    private void Match(ITypeSymbol open, Annotated actual)
    {
        open = open.WithoutNullable();
        if (open is ITypeParameterSymbol parameter)
        {
            _known[parameter] = this[parameter]?.Or(actual) ?? actual;
            return;
        }

        if (!open.MentionsTypeParameter())
        {
            return;
        }

        // Either may be the more derived: a case is matched on its union, and an inherited member on a subclass.
        var relatives = actual.Relatives().ToList();
        foreach (var part in open.SelfAndBases().Concat(open.AllInterfaces).Prepend(open).Where(part => part.MentionsTypeParameter()))
        {
            foreach (var same in relatives.Where(relative => HaveOneDefinition(part, relative.Type)))
            {
                MatchArguments(part, same);
            }
        }
    }

    private static bool HaveOneDefinition(ITypeSymbol left, ITypeSymbol right) =>
        (left, right) is (IArrayTypeSymbol, IArrayTypeSymbol) || left.OriginalDefinition.IsSameAs(right.OriginalDefinition);

    private void MatchArguments(ITypeSymbol open, Annotated actual)
    {
        var parameters = Annotated.ArgumentsOf(open.OriginalDefinition).ToList();
        var arguments = Annotated.ArgumentsOf(open).ToList();
        for (var index = 0; index < arguments.Count; index++)
        {
            // What a contravariant interface accepts says nothing about what its implementation holds.
            if (open.IsDefinition || parameters[index] is not ITypeParameterSymbol { Variance: VarianceKind.In })
            {
                MatchArgument(arguments[index], actual.Arguments[index]);
            }
        }
    }

    // An argument that is itself generic is matched as it stands: its bases could lead back to the type that holds it.
    private void MatchArgument(ITypeSymbol open, Annotated actual)
    {
        if (open.WithoutNullable() is ITypeParameterSymbol)
        {
            Match(open, actual);
        }
        else if (HaveOneDefinition(open.WithoutNullable(), actual.Type))
        {
            MatchArguments(open.WithoutNullable(), actual);
        }
    }
}
