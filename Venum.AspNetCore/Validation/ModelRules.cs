using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Validation;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Finds by reflection what the validation of a minimal API has to look at.</summary>
internal static class ModelRules
{
    /// <summary>Whether a value of the type can break a rule.</summary>
    public static bool AreIn(Type type) => TypeGraph.Reaches(type, HasOwnRules);

    // A query is no input, and reading it would run it.
    public static bool Skips(Type type) => type.IsAssignableTo(typeof(IQueryable)) || type.IsDefined(typeof(SkipValidationAttribute));

    /// <summary>The values that a model holds other than in its properties, each with what it adds to the path of an error.</summary>
    public static IEnumerable<(string Step, object Value)> Items(Type type, object value) =>
        from item in TypeShape.Of(type) is UnionShape ? [] : ValidatedValues.Of(value)
        where item.Value is not null
        select (item.Step, item.Value);

    /// <summary>The properties that have a rule, or that lead to one.</summary>
    public static IEnumerable<(PropertyInfo Property, List<Attribute> Attributes)> Properties(Type type) =>
        from property in DataOf(type)
        let attributes = MemberAttributes.Of(type, property).ToList()
        where attributes.OfType<ValidationAttribute>().Any() || TypeGraph.TypesOf(property).Any(AreIn)
        select (property, attributes);

    private static bool HasOwnRules(Type type) =>
        type.IsAssignableTo(typeof(IValidatableObject))
        || type.IsDefined(typeof(ValidationAttribute))
        || DataOf(type).Any(property => MemberAttributes.Of(type, property).OfType<ValidationAttribute>().Any());

    private static IEnumerable<PropertyInfo> DataOf(Type type) => TypeShape.Of(type) is null or UnionShape
        ? TypeGraph.Properties(type).Where(property => !MemberAttributes.Of(type, property).Any(Excludes))
        : [];

    private static bool Excludes(Attribute attribute) => attribute is
        SkipValidationAttribute or IFromServiceMetadata or FromKeyedServicesAttribute
        or JsonIgnoreAttribute { Condition: JsonIgnoreCondition.Always };
}
