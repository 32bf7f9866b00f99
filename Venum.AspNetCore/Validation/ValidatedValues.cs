using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>What validation looks at in Venum's types, in MVC and in minimal APIs alike.</summary>
internal static class ValidatedValues
{
    /// <summary>Whether the type keeps values where the framework's validation does not look.</summary>
    public static bool AreHiddenIn(Type type) => TypeShape.Of(type.WithoutNullable()) switch
    {
        UnionShape => type.IsAbstract,
        var shape => shape is OptionalShape or VariantShape or MapShape,
    };

    /// <summary>Whether an attribute on a member of this type is given something else than the member's value.</summary>
    public static bool IsUnwrapped(Type type) => TypeShape.Of(type.WithoutNullable()) is OptionalShape or VariantShape;

    /// <summary>What a rule is given: an optional's value, and null for none or for a variant that was never set.</summary>
    public static object? Given(ValidationAttribute rule, object? value, object? owner) =>
        value is null || ComparesWhole(rule, owner) ? value : Unwrap(value);

    /// <summary>The values inside, each with what it adds to the path of an error.</summary>
    public static IEnumerable<(string Step, object? Value)> Of(object value) => (TypeShape.Of(value.GetType()), value) switch
    {
        (OptionalShape optional, _) => [("", optional.GetValue(value))],
        (VariantShape variant, _) => variant.IsValid(value) ? [("", variant.GetValue(value))] : [],
        (MapShape map, _) => map.GetEntries(value).Select(entry => (Index(NameOf(entry.Key, map)), entry.Value)),
        (UnionShape, _) => [("", value)],
        (_, IDictionary entries) => entries.Keys.Cast<object>().Select(key => (Index(key), entries[key])),
        (_, IEnumerable items) => items.Cast<object?>().Select((item, index) => (Index(index), item)),
        _ => [],
    };

    private static object? Unwrap(object value) => TypeShape.Of(value.GetType()) switch
    {
        OptionalShape optional => optional.GetValue(value),
        VariantShape variant when !variant.IsValid(value) => null,
        _ => value,
    };

    /// <summary>Whether the rule compares a property with another optional or variant, which it reads as it is.</summary>
    private static bool ComparesWhole(ValidationAttribute rule, object? owner) =>
        rule is CompareAttribute compare && owner is not null
        && TypeGraph.Properties(owner.GetType()).Any(other => other.Name == compare.OtherProperty && IsUnwrapped(other.PropertyType));

    private static string? NameOf(object? key, MapShape map) => key is null ? null : map.Key.CaseOf(key).Name;

    private static string Index(object? key) => string.Create(CultureInfo.InvariantCulture, $"[{key}]");
}
