using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.Extensions.Validation;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Tells the validation of minimal APIs about models that its source generator cannot see into.</summary>
/// <param name="takes">Chooses the types.</param>
/// <param name="inside">The options for what those hold.</param>
internal sealed class ValidationResolver(Func<Type, bool> takes, ValidationOptions inside) : IValidatableInfoResolver
{
    // A body is at most 64 levels deep by default, and a recursive union that the serializer has read must not end in a 500.
    private const int DeepestModel = 256;

    private readonly ConcurrentDictionary<Type, ReflectedModel?> _models = [];

    public static void Install(ValidationOptions options)
    {
        // Any resolver turns validation on for all endpoints, which is for AddValidation() to do.
        if (options.Resolvers.Count == 0)
        {
            return;
        }

        // The generator may never have met a type that is inside one of Venum's, so there reflection describes them all.
        var inside = AspNetVersion.Copy(options);
        inside.MaxDepth = Math.Max(options.MaxDepth, DeepestModel);
        foreach (var resolver in options.Resolvers.Prepend(new ValidationResolver(IsTakenInside, inside)))
        {
            inside.Resolvers.Add(resolver);
        }

        options.Resolvers.Insert(0, new ValidationResolver(IsTakenOutside, inside));
    }

    public bool TryGetValidatableTypeInfo(Type type, [NotNullWhen(true)] out IValidatableTypeInfo? model)
    {
        model = _models.GetOrAdd(type, Describe);
        return model is not null;
    }

    public bool TryGetValidatableParameterInfo(
        ParameterInfo parameterInfo, [NotNullWhen(true)] out IValidatableParameterInfo? parameter)
    {
        var type = parameterInfo.ParameterType;
        var isOurs = ValidatedValues.AreHiddenIn(type) || (type.IsAssignableTo(typeof(IDictionary)) && HidesContents(type));
        parameter = isOurs && !parameterInfo.IsDefined(typeof(SkipValidationAttribute))
            ? new ReflectedParameter(parameterInfo)
            : null;
        return parameter is not null;
    }

    // The generator would read a variant's own properties, among them the exception of one that was never set.
    private static bool IsTakenOutside(Type type) =>
        ValidatedValues.AreHiddenIn(type) || (HidesContents(type) && ModelRules.AreIn(type));

    // The framework asks for a type's interfaces too, and would reach a map's values again through IDictionary.
    private static bool IsTakenInside(Type type) =>
        type.IsInterface || ValidatedValues.AreHiddenIn(type) || ModelRules.AreIn(type);

    private static bool HidesContents(Type type) =>
        TypeGraph.Reaches(type, inner => TypeShape.Of(inner) is TaggedShape or OptionalShape or MapShape);

    private ReflectedModel? Describe(Type type) => takes(type) ? new ReflectedModel(type, inside) : null;
}
