using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>One run of validation. A run that is not asynchronous awaits nothing, so its task is complete when it returns.</summary>
internal sealed record Pass(ValidateContext Context, bool IsAsync, CancellationToken Cancellation = default)
{
    public int ErrorCount => Context.ValidationErrors?.Count ?? 0;

    /// <summary>The path of a member of the current value.</summary>
    public string PathOf(string member) => Context.CurrentValidationPath is { Length: > 0 } path ? $"{path}.{member}" : member;

    public void Report(string name, string path, string message, object? container) =>
        Context.AddValidationError(new ValidationError { Name = name, Path = path, ErrorMessage = message, Container = container });

    /// <summary>Goes on with other options, which a context cannot change.</summary>
    public async Task WithAsync(ValidationOptions options, Func<Pass, Task> validate)
    {
        if (options == Context.ValidationOptions)
        {
            await validate(this);
            return;
        }

        var inner = new ValidateContext
        {
            ValidationOptions = options,
            ServiceProvider = Context.ServiceProvider,
            CurrentValidationPath = Context.CurrentValidationPath,
            CurrentDepth = Context.CurrentDepth,
        };
        await validate(this with { Context = inner });
        foreach (var error in inner.ValidationErrors?.Values.SelectMany(errors => errors) ?? [])
        {
            Context.AddValidationError(error);
        }
    }

    /// <summary>Hands a value to whichever resolver knows its type.</summary>
    public async Task EnterAsync(object? value, string path, int levels = 0)
    {
        if (value is null || !Context.ValidationOptions.TryGetValidatableTypeInfo(value.GetType(), out var model))
        {
            return;
        }

        var outer = (Context.CurrentValidationPath, Context.CurrentDepth);
        (Context.CurrentValidationPath, Context.CurrentDepth) = (path, Context.CurrentDepth + levels);
        if (IsAsync)
        {
            await model.ValidateAsync(value, Context, Cancellation);
        }
        else
        {
            model.Validate(value, Context);
        }

        (Context.CurrentValidationPath, Context.CurrentDepth) = outer;
    }

    /// <summary>Reports each broken rule. The asynchronous ones run only for a value that keeps all others, and until one fails.</summary>
    public async Task ApplyAsync(
        ValidationAttribute[] rules,
        Func<ValidationAttribute, object?> valueFor,
        ValidationContext subject,
        Action<ValidationAttribute, ValidationResult> report)
    {
        var isValid = true;
        foreach (var rule in rules.OrderBy(rule => IsAsync && rule is AsyncValidationAttribute))
        {
            var fault = IsAsync && rule is AsyncValidationAttribute slow
                ? isValid ? await slow.GetValidationResultAsync(valueFor(rule), subject, Cancellation) : null
                : rule.GetValidationResult(valueFor(rule), subject);
            if (fault is not null)
            {
                isValid = false;
                report(rule, fault);
            }
        }
    }
}
