using System.Reflection;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>A value or a model in a form.</summary>
internal sealed class FormInput(Type type, string name) : RequestInput
{
    private readonly bool _isOneField = TextValues.IsParsed(type.GetElementType() ?? type);
    private readonly PropertyInfo? _unfillable = UnfillableMembers.FirstIn(type);

    /// <summary>
    /// Joins the values of each set into one, since the framework reads a model's set from its first value alone.
    /// </summary>
    public override async ValueTask PrepareAsync(HttpContext context)
    {
        if (_unfillable is not null)
        {
            throw new NotSupportedException(
                $"A minimal API cannot fill {_unfillable.DeclaringType?.Name}.{_unfillable.Name} from a form, and would drop the model. " +
                "Take a JSON body, or mark the property with [IgnoreDataMember].");
        }

        if (await TryReadAsync(context) is not { } form)
        {
            return;
        }

        var sets = Fields(form).Where(field => TypeShape.Of(field.Type) is SetShape).ToList();
        if (sets.Count == 0)
        {
            return;
        }

        var joined = new Dictionary<string, StringValues>(form, StringComparer.OrdinalIgnoreCase);
        foreach (var parts in sets.GroupBy(field => field.Path, StringComparer.OrdinalIgnoreCase))
        {
            joined[parts.Key] = new StringValues([.. parts.SelectMany(field => field.Values)]).ToString();
        }

        context.Request.Form = new FormCollection(joined, form.Files);
    }

    public override async ValueTask ExplainAsync(HttpContext context, BindingErrors errors)
    {
        foreach (var field in await TryReadAsync(context) is { } form ? Fields(form) : [])
        {
            errors.Check(field.Path, field.Type, field.Values);
        }
    }

    // The framework meets the same failure when it reads the form, and answers it.
    private static async Task<IFormCollection?> TryReadAsync(HttpContext context)
    {
        if (context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false } || !context.Request.HasFormContentType)
        {
            return null;
        }

        try
        {
            return await context.Request.ReadFormAsync(context.RequestAborted);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return null;
        }
    }

    private static bool IsListOfVenums(Type type) => TypeGraph.ItemType(type) is { } item && TextValues.IsParsed(item);

    private IEnumerable<Field> Fields(IFormCollection form) =>
        from entry in form
        where !_isOneField || entry.Key.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        from step in FormKeys.Follow(type, entry.Key, _isOneField ? name.Length : 0)
        let found = FieldAt(step.Type, entry.Key[..step.End], entry.Key[step.End..], entry.Value)
        where found is not null
        select found;

    private Field? FieldAt(Type reached, string path, string rest, StringValues values) => (TypeShape.Of(reached), rest) switch
    {
        (SetShape, "" or ['[', .., ']']) => new(path, reached, values),
        (VenumShape, "") => new(path, reached, _isOneField ? values : values[0]),
        (MapShape map, ['[', ..]) when rest.IndexOf(']') is var end and > 0 => new(path, map.Key.Type, rest[1..end]),
        (null, "") when IsListOfVenums(reached) => new(path, reached, values),
        (OptionalShape, _) => throw new NotSupportedException(
            "A minimal API cannot fill an optional from a form, and would drop its value. Make the property nullable instead."),
        _ => null,
    };

    private sealed record Field(string Path, Type Type, StringValues Values);
}
