using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads and checks what only a venum has.</summary>
internal sealed class VenumParser(INamedTypeSymbol type, List<INamedTypeSymbol> constants, SemanticModel model, List<Problem> problems, CancellationToken cancellation)
{
    private const int MostConstants = 4096;

    private readonly AttributeData? _attribute = type.Attribute(KnownNames.VenumAttribute);
    private IReadOnlyList<BaseCall>? _calls;

    // Binding every constant's arguments is the costly part of parsing, so it is done only for a rule that needs it.
    private IReadOnlyList<BaseCall> Calls => _calls ??= [.. constants.Select(constant => BaseCall.Of(constant, model, cancellation))];

    private bool RetainsInClass => _attribute.Option("Retention", 0) == 1;

    public ClosedTypeSpec Complete(ClosedTypeSpec common)
    {
        if (constants.Count > MostConstants)
        {
            problems.Add(constants[MostConstants], Rules.TooManyConstants, type.Name, constants.Count.ToString(CultureInfo.InvariantCulture));
        }

        foreach (var parameter in InheritedNames.UndeclaredParameters(type).Where(parameter => parameter.Name is "Name" or "Ordinal"))
        {
            problems.Add(parameter, Rules.ParameterIsDropped, parameter.Name);
        }

        var privateConstructors = _attribute.Option("PrivateConstructors", true);
        CheckConstructors(privateConstructors);
        var isToStringSealed = Declared(type, "ToString", 0) is { IsSealed: true };
        return common with
        {
            Cases = common.Cases.Select((member, ordinal) => member with { Constant = ParseConstant(ordinal, isToStringSealed) }).ToEquatable(),
            Venum = new VenumSpec(
                _attribute.Option("AllowNull", false),
                privateConstructors,
                RetainsInClass,
                NeedsEquality: !ReportCustomEquality(type),
                NeedsToString: Declared(type, "ToString", 0) is null,
                Fallback: constants.FindIndex(constant => constant.HasAttribute(KnownNames.FallbackAttribute)),
                ParseKeys()),
        };
    }

    private static IMethodSymbol? Declared(INamedTypeSymbol owner, string name, int parameters) =>
        owner.GetMembers(name).OfType<IMethodSymbol>().FirstOrDefault(method => !method.IsImplicitlyDeclared && method.Parameters.Length == parameters);

    private bool ReportCustomEquality(INamedTypeSymbol owner)
    {
        var method = owner.GetMembers("Equals").OfType<IMethodSymbol>().FirstOrDefault(equals => !equals.IsImplicitlyDeclared && equals.Parameters is [var other] && other.Type.IsSameAs(owner))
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
            if (mustBePrivate && constructor is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false } && !constructor.IsPrimaryConstructor())
            {
                problems.Add(constructor, Rules.PublicConstructor, type.Name);
            }
        }

        if (_attribute.Option("UniformConstructors", true) && type.OwnConstructors().Count() > 1 && Calls is [{ Constructor: not null } first, ..])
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

        var arguments = RetainsInClass && !hasParameters ? ParseArguments(Calls[ordinal]) : default;
        return new ConstantSpec(
            hasParameters,
            HasPrivateConstructor: !hasParameters && constant.OwnConstructors().Any(constructor => constructor.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected),
            NeedsEquality: !ReportCustomEquality(constant) && constant.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false }),
            NeedsToString: !isToStringSealed && Declared(constant, "ToString", 0) is null,
            RetainsInClass ? CSharp.Free(CaseParser.FreeName(constant, "Constants"), name => arguments.Any(argument => argument.Name == name)) : null,
            arguments);
    }

    private EquatableArray<ValueSpec> ParseArguments(BaseCall call)
    {
        if (call is { Constructor.Parameters: [var first, ..], Arguments.Count: 0 })
        {
            problems.Add(call.Constant, Rules.ArgumentIsNotConstant, first.Name, call.Constant.Name);
        }

        var values = new List<ValueSpec>();
        foreach (var (parameter, value, location) in call.Arguments)
        {
            var valueType = parameter.Type.WithoutNullable();
            var canBeConst = value.Value is null ? valueType.IsReferenceType : valueType.IsValueType || valueType.SpecialType == SpecialType.System_String;
            if (value.HasValue && canBeConst)
            {
                var name = CSharp.Free(CSharp.PascalCase(parameter.Name), candidate => values.Any(other => other.Name == candidate));
                values.Add(new ValueSpec(name, valueType.Qualified(), CSharp.TypedLiteral(value.Value, valueType)));
            }
            else
            {
                problems.Add(Problem.At(location, Rules.ArgumentIsNotConstant, parameter.Name, call.Constant.Name));
            }
        }

        return values.ToEquatable();
    }

    private EquatableArray<KeySpec> ParseKeys()
    {
        var properties = type.GetMembers().OfType<IPropertySymbol>().Where(property => property is { IsStatic: false, IsIndexer: false, GetMethod: not null }).ToList();
        var keys = InheritedNames.PositionalParameters(type).Where(parameter => parameter.HasAttribute(KnownNames.KeyAttribute)).Select(parameter => (parameter.Name, parameter.Type))
            .Concat(properties.Where(property => property.HasAttribute(KnownNames.KeyAttribute)).Select(property => (property.Name, property.Type)))
            .GroupBy(key => key.Name, (_, same) => same.First()).ToList();
        foreach (var parameter in InheritedNames.UndeclaredParameters(type).Where(parameter => keys.Any(key => key.Name == parameter.Name)))
        {
            CheckDuplicates(parameter);
        }

        return keys.Select(key => new KeySpec(
            key.Name,
            key.Type.Qualified(),
            SyntaxFacts.GetText(properties.FirstOrDefault(property => property.Name == key.Name)?.DeclaredAccessibility ?? Accessibility.Public),
            key.Type.IsReferenceType)).ToEquatable();
    }

    private void CheckDuplicates(IParameterSymbol key)
    {
        var owners = new Dictionary<object, string>();
        foreach (var call in Calls)
        {
            if (call.Arguments.FirstOrDefault(argument => argument.Parameter.IsSameAs(key)) is not { Value: { HasValue: true, Value: { } value } } argument)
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
