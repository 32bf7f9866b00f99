using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>A value or a model in a form.</summary>
internal sealed class FormInput(Type type, string name) : RequestInput
{
    private readonly bool _isOneField = TextValues.IsParsed(type.GetElementType() ?? type);

    /// <summary>Joins the values of each set into one, since the framework reads a model's set from its first value alone.</summary>
    public override async ValueTask PrepareAsync(HttpContext context)
    {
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

    private static Type? PropertyType(Type owner, string step) => TypeGraph.Properties(owner)
        .FirstOrDefault(property => step.Equals(NameInForm(property), StringComparison.OrdinalIgnoreCase))?.PropertyType;

    private static string NameInForm(PropertyInfo property) => property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name;

    /// <summary>Follows a key such as <c>Lines[0].Extras[1]</c> through the model, to the first venum, set or bad key of a map.</summary>
    private Field? Follow(Type? type, string key, int position, StringValues values)
    {
        while (type is not null && TypeShape.Of(type.WithoutNullable()) is null or MapShape or UnionShape && position < key.Length)
        {
            var start = key[position] == '.' ? position + 1 : position;
            var isIndex = key[position] == '[';
            var found = isIndex ? key.IndexOf(']', start) + 1 : key.IndexOfAny(['.', '['], start);
            position = found > start ? found : key.Length;
            if (isIndex && TypeShape.Of(type) is MapShape map && key[start..position] is ['[', .. var entry, ']']
                && TextValues.Explain(map.Key.Type, entry) is not null)
            {
                return new Field(key[..position], map.Key.Type, entry);
            }

            type = isIndex ? TypeGraph.ItemType(type) : PropertyType(type.WithoutNullable(), key[start..position]);
        }

        var rest = key[position..];
        return type is null ? null : TypeShape.Of(type.WithoutNullable()) switch
        {
            SetShape set when rest is "" or ['[', .., ']'] => new Field(key[..position], set.Type, values),
            VenumShape when rest is "" => new Field(key, type, _isOneField ? values : values[0]),
            OptionalShape => throw new NotSupportedException(
                "A minimal API cannot fill an optional from a form, and would drop its value. Make the property nullable instead."),
            null when rest is "" && TypeGraph.ItemType(type) is { } item && TextValues.IsParsed(item) => new Field(key, type, values),
            _ => null,
        };
    }

    private IEnumerable<Field> Fields(IFormCollection form) => form
        .Where(entry => !_isOneField || entry.Key.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        .Select(entry => Follow(type, entry.Key, _isOneField ? name.Length : 0, entry.Value))
        .OfType<Field>();

    private sealed record Field(string Path, Type Type, StringValues Values);
}
