using System.ComponentModel.DataAnnotations;

namespace Venum.AspNetCore;

/// <summary>The rules on one property or parameter.</summary>
/// <param name="name">The member's name.</param>
/// <param name="type">Its type.</param>
/// <param name="owner">The type whose resources have its messages.</param>
/// <param name="attributes">All of its attributes.</param>
internal sealed class MemberRules(string name, Type type, Type owner, List<Attribute> attributes)
{
    private static readonly object s_noContainer = new();

    private readonly ValidationAttribute[] _required = [.. attributes.OfType<RequiredAttribute>()];
    private readonly ValidationAttribute[] _others =
        [.. attributes.OfType<ValidationAttribute>().Where(rule => rule is not RequiredAttribute)];
    private readonly bool _isUnwrapped = ValidatedValues.IsUnwrapped(type);

    /// <summary>False if a required value is missing, of which no more need be said.</summary>
    public async Task<bool> ApplyAsync(Pass pass, object? value, object? container)
    {
        var wording = new Wording(pass.Context, owner);
        var shown = wording.DisplayName(attributes) ?? name;
        var subject = new ValidationContext(container ?? s_noContainer, shown, pass.Context.ServiceProvider, null) { MemberName = name };
        var isValid = true;

        object? ValueFor(ValidationAttribute rule) => _isUnwrapped ? ValidatedValues.Given(rule, value, container) : value;
        void Report(ValidationAttribute rule, ValidationResult fault)
        {
            isValid = false;
            pass.Report(name, pass.PathOf(name), wording.Message(rule, fault, name, shown), container);
        }

        await pass.ApplyAsync(_required, ValueFor, subject, Report);
        if (!isValid)
        {
            return false;
        }

        await pass.ApplyAsync(_others, ValueFor, subject, Report);
        return true;
    }
}
