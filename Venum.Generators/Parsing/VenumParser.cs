using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads and checks what only a venum has.</summary>
internal sealed class VenumParser(
    INamedTypeSymbol type,
    List<INamedTypeSymbol> constants,
    SemanticModel model,
    WrittenNames names,
    List<Problem> problems,
    CancellationToken cancellation)
{
    private const int MostConstants = 4096;

    private static readonly string[] s_bridgeNames = ["FromEnum", "ToEnum", "Comparer"];

    private readonly AttributeData? _attribute = type.Attribute(KnownNames.VenumAttribute);
    private IReadOnlyList<BaseCall>? _calls;

    // Binding every constant's arguments is the costly part of parsing, so it is done only for a rule that needs it.
    private IReadOnlyList<BaseCall> Calls => _calls ??= [.. constants.Select(constant => BaseCall.Of(constant, model, cancellation))];

    private bool RetainsInClass => _attribute.Option("Retention", 0) == 1;

    public ClosedTypeSpec Complete(ClosedTypeSpec common)
    {
        if (constants.Count > MostConstants)
        {
            problems.Add(
                constants[MostConstants], Rules.TooManyConstants, type.Name, constants.Count.ToString(CultureInfo.InvariantCulture));
        }

        foreach (var parameter in InheritedNames.UndeclaredParameters(type).Where(parameter => parameter.Name is "Name" or "Ordinal"))
        {
            problems.Add(parameter, Rules.ParameterIsDropped, parameter.Name);
        }

        var privateConstructors = _attribute.Option("PrivateConstructors", true);
        CheckConstructors(privateConstructors);
        var keys = FindKeys();
        var isToStringSealed = Declared(type, "ToString", 0) is { IsSealed: true };
        return common with
        {
            Cases = common.Cases
                .Select((member, ordinal) => member with { Constant = ParseConstant(ordinal, isToStringSealed) })
                .ToEquatable(),
            Venum = new VenumSpec(
                _attribute.Option("AllowNull", false),
                privateConstructors,
                RetainsInClass,
                NeedsEquality: !ReportCustomEquality(type),
                NeedsToString: Declared(type, "ToString", 0) is null,
                HasJsonPolymorphism: type.HasAttribute(KnownNames.Json + "JsonDerivedTypeAttribute"),
                Fallback: constants.FindIndex(constant => constant.HasAttribute(KnownNames.FallbackAttribute)),
                ParseKeys(keys),
                SerializedKeyParser.Parse(type, keys, () => Calls, problems),
                new DataParser(type, hasPublicConstructors: !privateConstructors, model, names).Parse(),
                NamesFromElsewhere(),
                HasSetOperator()),
        };
    }

    private EquatableArray<string> NamesFromElsewhere()
    {
        var outer = new OuterNames(type, model);
        return s_bridgeNames.Where(name => outer.Has(name) || UserExtensions.Has(type, name, model)).ToEquatable();
    }

    private bool HasSetOperator() => model.Compilation.GetTypeByMetadataName(KnownNames.Set) is not null
        && !type.Family().Any(MayHaveOrOperator)
        && !UserExtensions.HasStatic(type, WellKnownMemberNames.BitwiseOrOperatorName, model);

    // A conversion to a number or to flags gives a venum that type's operator.
    private static bool MayHaveOrOperator(INamedTypeSymbol record) =>
        record.GetMembers().Any(member =>
            member.Name is WellKnownMemberNames.BitwiseOrOperatorName or WellKnownMemberNames.ImplicitConversionName
            && member is IMethodSymbol { Parameters: var parameters } && parameters.Any(parameter => parameter.Type.IsSameAs(record)));

    private static IMethodSymbol? Declared(INamedTypeSymbol owner, string name, int parameters) =>
        owner.GetMembers(name)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => !method.IsImplicitlyDeclared && method.Parameters.Length == parameters);

    private bool ReportCustomEquality(INamedTypeSymbol owner)
    {
        bool IsOwnEquals(IMethodSymbol equals) =>
            equals is { IsImplicitlyDeclared: false, Parameters: [var other] } && other.Type.IsSameAs(owner);

        var method = owner.GetMembers("Equals").OfType<IMethodSymbol>().FirstOrDefault(IsOwnEquals)
            ?? Declared(owner, "GetHashCode", 0);
        if (method is not null)
        {
            problems.Add(method, Rules.CustomEquality, method.Name);
        }

        return method is not null;
    }

    private void CheckConstructors(bool mustBePrivate)
    {
        foreach (var constructor in type.OwnConstructors())
        {
            if (mustBePrivate
                && constructor is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false }
                && !constructor.IsPrimaryConstructor())
            {
                problems.Add(constructor, Rules.PublicConstructor, type.Name);
            }
        }

        if (_attribute.Option("UniformConstructors", true)
            && type.OwnConstructors().Count() > 1
            && Calls is [{ Constructor: not null } first, ..])
        {
            foreach (var call in Calls.Where(call => call.Constructor is not null && !call.Constructor.IsSameAs(first.Constructor)))
            {
                problems.Add(call.Constant, Rules.ConstructorsDiffer, call.Constant.Name, first.Constant.Name);
            }
        }
    }

    private ConstantSpec ParseConstant(int ordinal, bool isToStringSealed)
    {
        var constant = constants[ordinal];
        var hasParameters = constant.OwnConstructors().Any(constructor => !constructor.Parameters.IsEmpty);
        if (hasParameters)
        {
            problems.Add(constant, Rules.ConstantWithParameters, constant.Name);
        }

        var arguments = RetainsInClass && !hasParameters ? new RetainedArguments(model, problems).Parse(Calls[ordinal]) : default;
        return new ConstantSpec(
            hasParameters,
            HasPrivateConstructor: !hasParameters && constant.OwnConstructors()
                .Any(constructor => constructor.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected),
            NeedsEquality: !ReportCustomEquality(constant)
                && constant.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false }),
            NeedsToString: !isToStringSealed && Declared(constant, "ToString", 0) is null,
            RetainsInClass
                ? CSharp.Free(CaseParser.FreeName(constant, "Constants"), name => arguments.Any(argument => argument.Name == name))
                : null,
            arguments);
    }

    private IEnumerable<IPropertySymbol> ReadableProperties() =>
        type.GetMembers()
            .OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false, GetMethod: not null });

    private List<ISymbol> FindKeys() =>
    [
        .. InheritedNames.PositionalParameters(type).Concat<ISymbol>(ReadableProperties())
            .Where(member => member.HasAttribute(KnownNames.KeyAttribute))
            .GroupBy(key => key.Name, (_, same) => same.First()),
    ];

    private EquatableArray<KeySpec> ParseKeys(List<ISymbol> keys)
    {
        foreach (var parameter in InheritedNames.UndeclaredParameters(type).Where(parameter => keys.Any(key => key.Name == parameter.Name)))
        {
            CheckDuplicates(parameter);
        }

        return keys.Select(key => ParseKey(key, ReadableProperties().FirstOrDefault(property => property.Name == key.Name))).ToEquatable();
    }

    private KeySpec ParseKey(ISymbol key, IPropertySymbol? property)
    {
        var keyType = key.ValueType()!;
        var name = names.Of(keyType, key);

        // The attribute suits a class and a struct alike.
        var optional = keyType.IsUnresolved() ? $"[{CSharp.CodeAnalysis}.AllowNull] {name}"
            : keyType.IsReferenceType ? name.TrimEnd('?') + "?"
            : name;
        var accessibility = SyntaxFacts.GetText(property?.DeclaredAccessibility ?? Accessibility.Public);
        return new KeySpec(key.Name, name, optional, accessibility, IsForbidden: property?.IsForbidden() == true);
    }

    private void CheckDuplicates(IParameterSymbol key)
    {
        var owners = new Dictionary<object, string>();
        foreach (var call in Calls)
        {
            var argument = call.Arguments.FirstOrDefault(candidate => candidate.Parameter.IsSameAs(key));
            if (argument is not { Value: { HasValue: true, Value: { } value } })
            {
                continue;
            }

            if (owners.TryGetValue(value, out var owner))
            {
                problems.Add(Problem.At(argument.Location, Rules.DuplicateKey, call.Constant.Name, key.Name, CSharp.Literal(value), owner));
            }
            else
            {
                owners.Add(value, call.Constant.Name);
            }
        }
    }
}
