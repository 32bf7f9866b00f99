using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads the ways to make a union's cases without <c>new</c>: its factories and its implicit conversions.</summary>
internal sealed class CreationParser(INamedTypeSymbol union, WrittenNames names, Compilation compilation)
{
    // These change what a call passes, or what the compiler says about it.
    private static readonly string[] s_carriedAttributes =
        ["System.Runtime.CompilerServices", "System.Runtime.InteropServices", "System.Diagnostics.CodeAnalysis"];

    /// <summary>Null for a union that gets no base record.</summary>
    public BaseSpec? Base(Factories factories)
    {
        if (union.IsCase() || !factories.HasBase)
        {
            return null;
        }

        var siblings = (INamespaceOrTypeSymbol)union.ContainingSymbol;
        var name = CSharp.Free($"__{union.Name}Factories", candidate => siblings.GetMembers(candidate).Any());
        return new BaseSpec(
            name,
            CSharp.Generic(name, union.TypeParameters.Select(parameter => CSharp.Identifier(parameter.Name))),
            SyntaxFacts.GetText(union.DeclaredAccessibility),
            TypeParser.Constraints(union.TypeParameters, names),
            IsRecursive: union.Family().SelectMany(StructureParser.Fields).Any(field => !StructureParser.IsPlain(field.ValueType()!)),
            factories.Constructors.Select(Factory).ToEquatable());
    }

    public EquatableArray<FactorySpec> Conversions()
    {
        if (!union.Attribute(KnownNames.UnionAttribute).Option("ImplicitConversions", false))
        {
            return default;
        }

        // A case that cannot be made still shares its type.
        var holders = union.SoundLeaves()
            .SelectMany(leaf => leaf.OwnConstructors())
            .Where(constructor => constructor.Parameters.Length == 1);
        var taken = union.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.MethodKind == MethodKind.Conversion && method.ReturnType.IsSameAs(union))
            .Select(method => method.Parameters[0].Type);
        var types = holders.Select(constructor => constructor.Parameters[0].Type).Concat(taken).ToLookup(RuntimeName);
        var convertible = union.SoundLeaves()
            .Where(leaf => leaf.OwnConstructors().All(constructor => constructor.Parameters.Length <= 1))
            .SelectMany(Factories.PublicConstructors)
            .Where(constructor => constructor.Parameters is [{ RefKind: RefKind.None or RefKind.In } only]
                && CanConvert(only.Type.Resolved()))
            .Select(constructor => constructor.Parameters[0])
            .ToList();
        var converted = convertible.FindAll(value => types[RuntimeName(value.Type)].Count() == 1);

        // Left out, a shared int would silently take the conversion from decimal.
        var misled = convertible.Except(converted)
            .Where(value => !taken.Any(own => RuntimeName(own) == RuntimeName(value.Type)))
            .Where(value => converted.Any(other => compilation.HasImplicitConversion(value.Type, other.Type)))
            .GroupBy(value => RuntimeName(value.Type), (_, same) => same.First());
        return converted.Select(Conversion).Concat(misled.Select(Refusal)).ToEquatable();
    }

    // An initializer or a constructor may give each object something of its own, such as a list or the time.
    private static bool IsStateless(INamedTypeSymbol leaf) => CaseParser.HasNoData(leaf) && leaf.Lineage().All(part =>
        part.OwnConstructors().All(constructor => constructor.IsImplicitlyDeclared)
        && !StructureParser.Fields(part).Any()
        && (part.IsCase() || part.BaseClass() is null));

    private FactorySpec Conversion(IParameterSymbol value) => Factory((IMethodSymbol)value.ContainingSymbol) with
    {
        Parameters = new([$"{names.Of(value.Type, value)} {CSharp.Identifier(value.Name)}"]),
    };

    private FactorySpec Refusal(IParameterSymbol value)
    {
        var reason = CSharp.Literal(
            $"Several cases of '{union.Name}' hold '{value.Type.Short()}'. Call the factory of the one that is meant.");
        return Conversion(value) with
        {
            Header = new(
                ["/// <summary>Refuses a type that several cases hold.</summary>", $"[global::System.Obsolete({reason}, error: true)]"]),
            Value = $"throw new global::System.InvalidCastException({reason})",
        };
    }

    // Nullable annotations and the names in a tuple do not tell two operators apart.
    private static string RuntimeName(ITypeSymbol type) => string.Join(" ", type.Parts().Select(part => part.Resolved() switch
    {
        IArrayTypeSymbol array => $"[{array.Rank}]",
        IDynamicTypeSymbol => "System.Object",
        var named => $"{named.ContainingSymbol?.OriginalDefinition}.{named.MetadataName}",
    }));

    private static IEnumerable<string> Documentation(ISymbol symbol) => symbol.DeclaringSyntaxReferences
        .SelectMany(reference => SourceText.From(reference.GetSyntax().GetLeadingTrivia().ToFullString()).Lines)
        .Select(line => line.ToString().Trim())
        .Where(line => line.StartsWith("///", StringComparison.Ordinal) && !line.StartsWith("////", StringComparison.Ordinal));

    private static string Attribute(AttributeData attribute)
    {
        static string Value(TypedConstant argument) => argument.Kind == TypedConstantKind.Array
            ? $"new object[] {{ {CSharp.List(argument.Values.Select(Value))} }}"
            : argument.Value is ITypeSymbol type ? $"typeof({type.Qualified()})" : Constant(argument.Value, argument.Type!);

        var named = attribute.NamedArguments.Select(argument => $"{argument.Key} = {Value(argument.Value)}");
        return $"[{attribute.AttributeClass!.Qualified()}({CSharp.List(attribute.ConstructorArguments.Select(Value).Concat(named))})]";
    }

    private static string Constant(object? value, ITypeSymbol type) =>
        value is null
            ? "default"
            : $"({type.WithoutNullable().WithNullableAnnotation(NullableAnnotation.None).Qualified()})({CSharp.Literal(value)})";

    private static string Modifier(RefKind kind) => kind switch
    {
        RefKind.None => "",
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        _ => "in ",
    };

    // C# has no conversion from an interface, or between a type and what it derives from.
    private bool CanConvert(ITypeSymbol type) =>
        type.TypeKind is not (TypeKind.Interface or TypeKind.Dynamic or TypeKind.Pointer or TypeKind.FunctionPointer)
        && !type.IsUnknown()
        && !union.Lineage().SelectMany(part => part.SelfAndBases()).Any(parent => parent.IsSameAs(type))
        && (type as INamedTypeSymbol)?.Lineage().Any(part => part.IsSameAs(union)) != true;

    private FactorySpec Factory(IMethodSymbol constructor)
    {
        var leaf = constructor.ContainingType;
        var arguments = constructor.Parameters.Select(parameter =>
            $"{Modifier(parameter.RefKind)}{(parameter.Type is IDynamicTypeSymbol ? "(object)" : "")}{CSharp.Identifier(parameter.Name)}");
        var documentation = Documentation(constructor).ToList() is { Count: > 0 } own ? own : Documentation(leaf);
        var warnings = leaf.Lineage().TakeWhile(part => part.IsCase())
            .Prepend<ISymbol>(constructor)
            .SelectMany(part => part.GetAttributes())
            .Where(attribute => attribute.AttributeClass.Is("System.ObsoleteAttribute")
                || attribute.AttributeClass.Is(KnownNames.CodeAnalysis + "ExperimentalAttribute"))
            .GroupBy(attribute => attribute.AttributeClass!.Name, (_, same) => Attribute(same.First()));
        return new FactorySpec(
            leaf.Name,
            leaf.Lineage().All(part => !part.IsCase() || part.FinalAccessibility() == Accessibility.Public) ? "public" : "internal",
            documentation.DefaultIfEmpty($"/// <summary>The case <c>{leaf.Name}</c>, typed as its union.</summary>")
                .Concat(warnings)
                .ToEquatable(),
            constructor.Parameters.Select(Parameter).ToEquatable(),
            IsStateless(leaf)
                ? $"{leaf.Qualified()}.{CaseParser.InstanceName(leaf)}"
                : $"new {leaf.Qualified()}({CSharp.List(arguments)})");
    }

    private string Parameter(IParameterSymbol parameter)
    {
        var attributes = parameter.GetAttributes()
            .Where(attribute => attribute.AttributeConstructor is not null)
            .Where(attribute => s_carriedAttributes.Contains(attribute.AttributeClass!.ContainingNamespace.ToDisplayString()))
            .Select(attribute => Attribute(attribute) + " ");
        var hasDefault = parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax { Default: not null };
        return $"{string.Concat(attributes)}{(parameter.IsParams ? "params " : "")}{Modifier(parameter.RefKind)}"
            + $"{names.Of(parameter.Type, parameter)} {CSharp.Identifier(parameter.Name)}"
            + (hasDefault
                ? $" = {Constant(parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null, parameter.Type)}"
                : "");
    }
}
