using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Model;

namespace Venum.Generators.Symbols;

/// <summary>Walks the types that a source-generated JSON context reaches, and finds what Venum's types need from it.</summary>
/// <remarks>
/// The serializer's generator sees declarations as the user wrote them, and does not look inside a type that has a converter.
/// </remarks>
internal sealed class JsonContextNeeds
{
    // A type such as Nested<T>(Nested<List<T>>) reaches infinitely many others.
    private const int DeepestWalk = 40;
    private const int MostTypes = 10_000;

    private readonly IAssemblySymbol _assembly;
    private readonly bool _includesFields;
    private readonly HashSet<ITypeSymbol> _reached = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _requiredEvenIfSimple = new(SymbolEqualityComparer.Default);
    private readonly Queue<(ITypeSymbol Type, int Depth)> _required = [];

    public JsonContextNeeds(INamedTypeSymbol context)
        : this(context.ContainingAssembly, TypesIn(context, "JsonSerializableAttribute"), IncludesFields(context))
    {
    }

    public JsonContextNeeds(IAssemblySymbol assembly, IEnumerable<ITypeSymbol> roots, bool includesFields = false)
    {
        (_assembly, _includesFields) = (assembly, includesFields);
        foreach (var listed in roots)
        {
            Reach(listed, depth: 0);
        }

        while (_required.Count > 0)
        {
            var (type, depth) = _required.Dequeue();
            if ((!IsSimple(type) || _requiredEvenIfSimple.Contains(type)) && Reach(type, depth))
            {
                MissingTypes.Add(type);
            }
        }
    }

    public IEnumerable<ITypeSymbol> Reached => _reached;

    /// <summary>Whether it reaches a case or a constant's type, which only a converter among the options can serve.</summary>
    public bool NeedsConverter { get; private set; }

    /// <summary>
    /// Venums and variants whose converter only Venum's generator declares. Without it on the declaration, the options need it.
    /// </summary>
    public HashSet<INamedTypeSymbol> ToMark { get; } = new(SymbolEqualityComparer.Default);

    public List<ITypeSymbol> MissingTypes { get; } = [];

    /// <summary>Declarations that leave to Venum's generator something that the serializer's generator must see.</summary>
    public HashSet<INamedTypeSymbol> ToSpellOut { get; } = new(SymbolEqualityComparer.Default);

    private bool SerializerKnowsUnions => _assembly.Modules.SelectMany(module => module.ReferencedAssemblies)
        .Any(reference => reference is { Name: "System.Text.Json", Version.Major: >= 11 });

    public static IEnumerable<ISymbol> SerializedMembers(INamedTypeSymbol type, bool includesFields = false, bool withConverters = false) =>
        from member in type.SelfAndBases().SelectMany(part => part.GetMembers())
        where !member.IsStatic && member.ValueType() is not null && member.Name != "__JsonTag"
        where member is IPropertySymbol { DeclaredAccessibility: Accessibility.Public, IsIndexer: false }
            || (includesFields && member is IFieldSymbol { DeclaredAccessibility: Accessibility.Public })
            || member.HasAttribute(KnownNames.Json + "JsonIncludeAttribute")
        where !member.IsIgnoredInJson() && (withConverters || !member.HasAttribute(KnownNames.Json + "JsonConverterAttribute"))
        select member;

    private static bool IncludesFields(INamedTypeSymbol context) =>
        context.Attribute(KnownNames.Json + "JsonSourceGenerationOptionsAttribute").Option("IncludeFields", false);

    private static IEnumerable<ITypeSymbol> TypesIn(ISymbol owner, string attributeName) => owner.GetAttributes()
        .Where(attribute => attribute.AttributeClass.Is(KnownNames.Json + attributeName))
        .Select(attribute => attribute.ConstructorArguments.FirstOrDefault()).Where(argument => argument.Kind == TypedConstantKind.Type)
        .Select(argument => argument.Value).OfType<ITypeSymbol>();

    private static bool IsSimple(ITypeSymbol type) =>
        type.SpecialType is (>= SpecialType.System_Boolean and <= SpecialType.System_String) or SpecialType.System_DateTime;

    private static bool IsUserWritten(SyntaxNode node) => !node.SyntaxTree.IsGenerated();

    /// <summary>Returns whether the type is new.</summary>
    private bool Reach(ITypeSymbol type, int depth)
    {
        if (depth > DeepestWalk || _reached.Count > MostTypes || !_reached.Add(type))
        {
            return false;
        }

        var inside = type switch
        {
            INamedTypeSymbol named when !IsSimple(named) => Inspect(named, depth),
            IArrayTypeSymbol array => [array.ElementType],
            _ => [],
        };
        foreach (var inner in inside)
        {
            Reach(inner, depth + 1);
        }

        return true;
    }

    /// <summary>Notes what the type needs, and returns the types that the serializer's generator goes on to.</summary>
    private IEnumerable<ITypeSymbol> Inspect(INamedTypeSymbol type, int depth)
    {
        var root = type.Lineage().Last();
        var payloads = type.JsonPayloads();
        if ((root.IsClosed() || payloads is not null) && !root.HasForeignJsonConverter())
        {
            var isUnseen = root.ContainingAssembly.IsSameAs(_assembly) && root.Locations[0].IsInSource && !SpellsConverter(type);
            NeedsConverter |= root.IsUnion() || (isUnseen && type.IsCase());
            if (isUnseen && !root.IsUnion() && !type.IsCase())
            {
                ToMark.Add(type.OriginalDefinition);
            }

            foreach (var needed in payloads ?? (type.IsUnion() ? type.Leaves() : Enumerable.Empty<ITypeSymbol>()))
            {
                _required.Enqueue((needed, depth + 1));
            }

            var family = (type.IsUnion() ? type.Leaves() : [type]).SelectMany(leaf => leaf.Lineage());
            foreach (var part in family.Where(part => root.IsClosed() && !IsSpelledOut(part, part.IsSameAs(type))))
            {
                ToSpellOut.Add(part.OriginalDefinition);
            }

            return root.IsUnion() && !type.IsUnion() ? InspectCase(type, depth) : [];
        }

        if (type.HasOwnJsonConverter() && !type.HasAttribute(KnownNames.Json + "JsonDerivedTypeAttribute"))
        {
            return [];
        }

        if (NewerCompilers.IsUnion(type) && SerializerKnowsUnions)
        {
            return NewerCompilers.UnionCases(type);
        }

        const SpecialType Sequence = SpecialType.System_Collections_Generic_IEnumerable_T;
        if (type.AllInterfaces.Prepend(type).FirstOrDefault(part => part.OriginalDefinition.SpecialType == Sequence) is { } sequence)
        {
            return sequence.TypeArguments;
        }

        return type.IsInSystem()
            ? type.TypeArguments
            : MemberTypes(type).Concat(TypesIn(type, "JsonDerivedTypeAttribute"));
    }

    private IEnumerable<ITypeSymbol> InspectCase(INamedTypeSymbol leaf, int depth)
    {
        // Without a tag, a case is known only beside the others.
        foreach (var sibling in StoredFormats.TaggingOf(leaf) == Tagging.None ? leaf.ContainingType.Leaves() : [])
        {
            _required.Enqueue((sibling, depth));
        }

        if (!StoredFormats.NeedsConverter(leaf) || leaf.ContainingAssembly.IsSameAs(_assembly))
        {
            return MemberTypes(leaf);
        }

        // From another project, the serializer's generator sees the case's converter and goes no further.
        foreach (var member in SerializedMembers(leaf, _includesFields, withConverters: true))
        {
            _requiredEvenIfSimple.Add(member.ValueType()!);
            _required.Enqueue((member.ValueType()!, depth + 1));
        }

        return [];
    }

    private IEnumerable<ITypeSymbol> MemberTypes(INamedTypeSymbol type) =>
        SerializedMembers(type, _includesFields).Select(member => member.ValueType()!);

    private static bool SpellsConverter(INamedTypeSymbol type) =>
        type.Attribute(KnownNames.Json + "JsonConverterAttribute")?.ApplicationSyntaxReference?.GetSyntax() is { } syntax
            && IsUserWritten(syntax);

    private bool IsSpelledOut(INamedTypeSymbol type, bool isReached)
    {
        if (!type.ContainingAssembly.IsSameAs(_assembly) || !type.Locations[0].IsInSource || SpellsConverter(type))
        {
            return true;
        }

        var written = type.Declarations().Where(IsUserWritten).ToList();
        var modifiers = written.SelectMany(part => part.Modifiers).Select(modifier => modifier.Kind()).ToList();
        var inheritsData = type.IsCase() && type.ContainingType.IsUnion() && SerializedMembers(type.ContainingType).Any();
        var hasBase = written
            .Any(part => part.BaseList?.Types.Any(listed => listed.Type.ToString().Contains(type.ContainingType?.Name ?? "")) == true);
        return (!type.IsClosed() || !isReached || modifiers.Contains(SyntaxKind.AbstractKeyword) || type.SpellsClosed())
            && (!type.IsCase() || modifiers.Any(SyntaxFacts.IsAccessibilityModifier))
            && (!inheritsData || hasBase);
    }
}
