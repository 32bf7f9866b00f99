using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Finds display names and messages in an app's resources, under the keys that the framework uses for other models.</summary>
/// <param name="context">The run.</param>
/// <param name="owner">The type whose resources are asked.</param>
internal sealed class Wording(ValidateContext context, Type owner)
{
    private readonly IStringLocalizer? _localizer = context.ServiceProvider?.GetService<IStringLocalizerFactory>() is { } factory
        ? context.ValidationOptions.LocalizerProvider(owner, factory)
        : null;

    /// <summary>Null if the attributes give none.</summary>
    public string? DisplayName(IReadOnlyList<Attribute> attributes)
    {
        var display = attributes.OfType<DisplayAttribute>().FirstOrDefault();
        if (display is { ResourceType: not null, Name: not null })
        {
            return display.GetName();
        }

        var written = display?.Name ?? attributes.OfType<DisplayNameAttribute>().FirstOrDefault()?.DisplayName;
        return Find(written) ?? written;
    }

    public string Message(ValidationAttribute rule, ValidationResult fault, string? member, string displayName)
    {
        var (type, key) = (owner.WithoutNullable().Name.Split('`')[0], $"{rule.GetType().Name}_Error");
        var template = rule.ErrorMessageResourceType is null
            ? Find(rule.ErrorMessage) ?? Find(member is null ? null : $"{type}_{member}_{key}") ?? Find($"{type}_{key}") ?? Find(key)
            : null;
        return template is null ? fault.ErrorMessage! : rule.FormatMessage(template, displayName);
    }

    private string? Find(string? key) =>
        !string.IsNullOrEmpty(key) && _localizer?[key] is { ResourceNotFound: false } found ? found.Value : null;
}
