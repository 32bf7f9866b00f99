using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Validates a handler's parameter. As an object, a map is not taken for a list of pairs.</summary>
internal sealed class ReflectedParameter(ParameterInfo parameter) : ValidatableParameterInfo(
    typeof(object), parameter.Name!, parameter.GetCustomAttribute<DisplayAttribute>()?.Name ?? parameter.Name!)
{
    private readonly ValidationAttribute[] _rules = UnwrappingAttribute.For(parameter.ParameterType, parameter.GetCustomAttributes());

    protected override ValidationAttribute[] GetValidationAttributes() => _rules;
}
