using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Validates a value for a minimal API: what it contains, its properties, and if those are valid the value as a whole.</summary>
internal sealed class ReflectedModel(Type type, ValidationOptions inside) : IValidatableTypeInfo
{
    private readonly List<Attribute> _attributes = [.. type.GetCustomAttributes()];
    private readonly List<ReflectedProperty> _properties =
        [.. ModelRules.Properties(type).Select(member => new ReflectedProperty(member.Property, member.Attributes, inside))];

    public void Validate(object? value, ValidateContext context) =>
        RunAsync(new Pass(context, IsAsync: false), value).GetAwaiter().GetResult();

    public Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken) =>
        RunAsync(new Pass(context, IsAsync: true, cancellationToken), value);

    public bool TryFindProperty(
        string propertyName, ValidationOptions validationOptions, [NotNullWhen(true)] out IValidatablePropertyInfo? validatablePropertyInfo)
    {
        validatablePropertyInfo = _properties.Find(property => property.Name == propertyName);
        return validatablePropertyInfo is not null;
    }

    private static async Task AskTheValueAsync(Pass pass, IValidatableObject value, ValidationContext subject)
    {
        var faults = pass.IsAsync && value is IAsyncValidatableObject slow
            ? await slow.ValidateAsync(subject, pass.Cancellation).ToListAsync(pass.Cancellation)
            : value.Validate(subject);
        foreach (var fault in faults.Where(fault => fault?.ErrorMessage is not null))
        {
            foreach (var member in fault.MemberNames.DefaultIfEmpty())
            {
                pass.Report(member ?? "", member is null ? "" : pass.PathOf(member), fault.ErrorMessage!, value);
            }
        }
    }

    private Task RunAsync(Pass pass, object? value) =>
        value is null || ModelRules.Skips(type) ? Task.CompletedTask : pass.WithAsync(inside, inner => CheckAsync(inner, value));

    private async Task CheckAsync(Pass pass, object value)
    {
        var path = pass.Context.CurrentValidationPath;
        if (pass.Context.CurrentDepth >= inside.MaxDepth)
        {
            throw new InvalidOperationException(
                $"The model is more than {inside.MaxDepth} levels deep at '{path}'. " +
                "Unless it contains itself, raise MaxDepth in ValidationOptions.");
        }

        foreach (var (step, item) in ModelRules.Items(type, value))
        {
            await pass.EnterAsync(item, path + step);
        }

        var errorsBefore = pass.ErrorCount;
        foreach (var property in _properties)
        {
            await property.RunAsync(pass, value);
        }

        if (pass.ErrorCount == errorsBefore)
        {
            await CheckWholeAsync(pass, value);
        }
    }

    private async Task CheckWholeAsync(Pass pass, object value)
    {
        var wording = new Wording(pass.Context, type);
        var subject = new ValidationContext(value, wording.DisplayName(_attributes) ?? type.Name, pass.Context.ServiceProvider, null);
        var isValid = true;
        await pass.ApplyAsync([.. _attributes.OfType<ValidationAttribute>()], _ => value, subject, (rule, fault) =>
        {
            isValid = false;
            foreach (var member in fault.MemberNames.DefaultIfEmpty())
            {
                var path = member is null ? pass.Context.CurrentValidationPath : pass.PathOf(member);
                pass.Report(member ?? "", path, wording.Message(rule, fault, member, subject.DisplayName), value);
            }
        });
        if (isValid && value is IValidatableObject self)
        {
            await AskTheValueAsync(pass, self, subject);
        }
    }
}
