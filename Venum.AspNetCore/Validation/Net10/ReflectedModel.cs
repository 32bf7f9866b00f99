using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Validates a value for a minimal API: what it contains, and then its properties by the framework's rules.</summary>
/// <remarks>
/// It is no <see cref="ValidatableTypeInfo"/>, or the framework would apply a base type's rules a second time.
/// </remarks>
internal sealed class ReflectedModel(Type type, ValidationOptions inside) : IValidatableInfo
{
    private readonly Members _members = new(type);

    public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
    {
        if (value is null || ModelRules.Skips(type))
        {
            return;
        }

        var (options, outer, path) = (context.ValidationOptions, context.ValidationContext, context.CurrentValidationPath);
        context.ValidationOptions = inside;
        context.ValidationContext = new ValidationContext(value, outer.DisplayName, serviceProvider: outer, outer.Items);
        foreach (var (step, item) in ModelRules.Items(type, value))
        {
            if (inside.TryGetValidatableTypeInfo(item.GetType(), out var model))
            {
                context.CurrentValidationPath = path + step;
                await model.ValidateAsync(item, context, cancellationToken);
            }
        }

        context.CurrentValidationPath = path;
        await _members.ValidateAsync(value, context, cancellationToken);
        (context.ValidationOptions, context.ValidationContext) = (options, outer);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The interfaces serve only to find further rules.")]
    private sealed class Members(Type type)
        : ValidatableTypeInfo(type, [.. ModelRules.Properties(type).Select(member => new Property(member.Property, member.Attributes))])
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
