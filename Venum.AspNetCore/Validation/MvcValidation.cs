using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.DependencyInjection;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Leads MVC's validation, which goes by declared types, to the values inside Venum's.</summary>
internal sealed class MvcValidation : IBindingMetadataProvider, IValidationMetadataProvider, IMetadataBasedModelValidatorProvider
{
    public void CreateBindingMetadata(BindingMetadataProviderContext context)
    {
        if (HasRulesOnPositionalProperties(context.Key.ModelType))
        {
            context.BindingMetadata.BoundConstructor = null;
        }
    }

    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        var metadata = context.ValidationMetadata;
        foreach (var shared in SharedAttributes(context.Key))
        {
            metadata.ValidatorMetadata.Add(shared);
            metadata.HasValidators = true;
        }

        if (ValidatedValues.AreHiddenIn(context.Key.ModelType) && metadata.ValidateChildren != false)
        {
            metadata.ValidateChildren = false;
            metadata.ValidatorMetadata.Add(new ContentValidator());
            metadata.HasValidators = true;
        }
    }

    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => false;

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        foreach (var item in ValidatedValues.IsUnwrapped(context.ModelMetadata.ModelType) ? context.Results : [])
        {
            if (item is { ValidatorMetadata: ValidationAttribute rule, Validator: { } validator and not UnwrappingValidator })
            {
                item.Validator = new UnwrappingValidator(rule, validator);
            }
        }
    }

    // MVC reads the constructor of a case, but not that of its union.
    private static IEnumerable<ValidationAttribute> SharedAttributes(ModelMetadataIdentity member)
    {
        var owner = member.ContainerType ?? (member.ParameterInfo?.Member as ConstructorInfo)?.DeclaringType;
        if (owner is null || member.Name is not { } name || TypeShape.Of(owner) is not UnionShape)
        {
            return [];
        }

        var firstUnread = HasRulesOnPositionalProperties(owner) ? owner : owner.BaseType;
        return MemberAttributes.OnParameters(firstUnread, name).OfType<ValidationAttribute>();
    }

    // MVC throws for a record with [property: ...] on a parameter. Minimal APIs take it, so such a case is validated as a class.
    private static bool HasRulesOnPositionalProperties(Type type) =>
        TypeShape.Of(type) is UnionShape && TypeGraph.Properties(type)
            .Where(property => property.IsDefined(typeof(ValidationAttribute)))
            .Any(property => MemberAttributes.ParametersOf(type, property.Name).Any());

    private sealed class UnwrappingValidator(ValidationAttribute rule, IModelValidator validator) : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
        {
            var value = ValidatedValues.Given(rule, context.Model, context.Container);
            return validator.Validate(
                new(context.ActionContext, context.ModelMetadata, context.MetadataProvider, context.Container, value));
        }
    }

    /// <summary>Has MVC validate each value as a model of its own, and hands on the errors.</summary>
    private sealed class ContentValidator : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
        {
            var action = context.ActionContext;
            var errors = new ModelStateDictionary(action.ModelState.MaxAllowedErrors);
            var apart = new ActionContext(action.HttpContext, action.RouteData, action.ActionDescriptor, errors);
            var validator = action.HttpContext.RequestServices.GetRequiredService<IObjectModelValidator>();
            foreach (var (step, value) in context.Model is null ? [] : ValidatedValues.Of(context.Model))
            {
                validator.Validate(apart, validationState: null, step, value);
            }

            return errors.SelectMany(
                entry => entry.Value?.Errors ?? [],
                (entry, error) => new ModelValidationResult(entry.Key, error.Exception?.Message ?? error.ErrorMessage));
        }
    }
}
