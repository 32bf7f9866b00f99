using System.Reflection;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Validates a handler's parameter.</summary>
internal sealed class ReflectedParameter(ParameterInfo parameter) : IValidatableParameterInfo
{
    private readonly MemberRules _rules =
        new(parameter.Name!, parameter.ParameterType, owner: parameter.ParameterType, [.. parameter.GetCustomAttributes()]);

    public void Validate(object? value, ValidateContext context) =>
        RunAsync(new Pass(context, IsAsync: false), value).GetAwaiter().GetResult();

    public Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken) =>
        RunAsync(new Pass(context, IsAsync: true, cancellationToken), value);

    private async Task RunAsync(Pass pass, object? value)
    {
        if (await _rules.ApplyAsync(pass, value, container: null))
        {
            await pass.EnterAsync(value, pass.Context.CurrentValidationPath);
        }
    }
}
