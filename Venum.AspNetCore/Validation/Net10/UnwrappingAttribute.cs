using System.ComponentModel.DataAnnotations;

namespace Venum.AspNetCore;

/// <summary>Applies a rule to the value of an optional.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
internal sealed class UnwrappingAttribute(ValidationAttribute rule) : ValidationAttribute
{
    /// <summary>The rules among the attributes of a member of this type.</summary>
    public static ValidationAttribute[] For(Type type, IEnumerable<Attribute> attributes) =>
        [.. attributes.OfType<ValidationAttribute>()
            .Select(rule => ValidatedValues.IsUnwrapped(type) ? new UnwrappingAttribute(rule) : rule)];

    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
        rule.GetValidationResult(ValidatedValues.Given(rule, value, validationContext.ObjectInstance), validationContext);
}
