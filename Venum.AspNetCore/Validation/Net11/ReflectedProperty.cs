using System.Reflection;
using Microsoft.Extensions.Validation;

namespace Venum.AspNetCore;

/// <summary>Validates a property, and then its value as a model. A Blazor form calls it for the field that has changed.</summary>
internal sealed class ReflectedProperty(PropertyInfo property, List<Attribute> attributes, ValidationOptions inside)
    : IValidatablePropertyInfo
{
    private readonly MemberRules _rules = new(property.Name, property.PropertyType, owner: property.DeclaringType!, attributes);

    public string Name => property.Name;

    public void Validate(object containingObject, ValidateContext context) =>
        RunAsync(new Pass(context, IsAsync: false), containingObject).GetAwaiter().GetResult();

    public Task ValidateAsync(object containingObject, ValidateContext context, CancellationToken cancellationToken) =>
        RunAsync(new Pass(context, IsAsync: true, cancellationToken), containingObject);

    public Task RunAsync(Pass outer, object container) => outer.WithAsync(inside, async pass =>
    {
        var value = property.GetValue(container);
        if (await _rules.ApplyAsync(pass, value, container))
        {
            await pass.EnterAsync(value, pass.PathOf(Name), levels: 1);
        }
    });
}
