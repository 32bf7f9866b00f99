using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Validation;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Validates a value for a minimal API: what it contains, and then its properties by the framework's rules.</summary>
/// <remarks>
/// It is no <see cref="ValidatableTypeInfo"/>, or the framework would apply a base type's rules a second time.
/// </remarks>
internal sealed class ReflectedModel(Type type, ValidationOptions inside) : IValidatableInfo
{
    private readonly Members _members = new(type);

    /// <summary>Whether a value of the type can break a rule.</summary>
    public static bool HasRules(Type type) => TypeGraph.Reaches(type, HasOwnRules);

    public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
    {
        // A query is no input, and reading it would run it.
        if (value is null or IQueryable || type.IsDefined(typeof(SkipValidationAttribute)))
        {
            return;
        }

        var (options, outer, path) = (context.ValidationOptions, context.ValidationContext, context.CurrentValidationPath);
        context.ValidationOptions = inside;
        context.ValidationContext = new ValidationContext(value, outer.DisplayName, serviceProvider: outer, outer.Items);
        foreach (var (step, item) in TypeShape.Of(type) is UnionShape ? [] : Contents.Of(value))
        {
            if (item is not null && inside.TryGetValidatableTypeInfo(item.GetType(), out var model))
            {
                context.CurrentValidationPath = path + step;
                await model.ValidateAsync(item, context, cancellationToken);
            }
        }

        context.CurrentValidationPath = path;
        await _members.ValidateAsync(value, context, cancellationToken);
        (context.ValidationOptions, context.ValidationContext) = (options, outer);
    }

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

    private static List<Property> PropertiesWithRules(Type type) =>
    [
        .. from property in DataOf(type)
           let attributes = MemberAttributes.Of(type, property).ToList()
           where attributes.OfType<ValidationAttribute>().Any() || HasRules(property.PropertyType)
           select new Property(property, attributes),
    ];

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The interfaces serve only to find further rules.")]
    private sealed class Members(Type type) : ValidatableTypeInfo(type, PropertiesWithRules(type))
    {
        private readonly ValidationAttribute[] _rules = [.. type.GetCustomAttributes<ValidationAttribute>()];

        protected override ValidationAttribute[] GetValidationAttributes() => _rules;
    }

    // As an object, a collection comes back here and is not taken apart by the framework.
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = TypeGraph.Kept)]
    private sealed class Property(PropertyInfo property, List<Attribute> attributes) : ValidatablePropertyInfo(
        property.DeclaringType!,
        typeof(object),
        property.Name,
        attributes.OfType<DisplayAttribute>().FirstOrDefault()?.GetName() ?? property.Name)
    {
        private readonly ValidationAttribute[] _rules = UnwrappingAttribute.For(property.PropertyType, attributes);

        protected override ValidationAttribute[] GetValidationAttributes() => _rules;
    }
}
