using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.OpenApi;

/// <summary>Tells a generated client how to choose among cases that have their tag in a property.</summary>
internal static class Discriminators
{
    /// <param name="schema">The schema that has the cases, in order, as its <c>anyOf</c>.</param>
    /// <param name="shape">The union or variant.</param>
    /// <param name="referenceTo">Gives a case's component, if it has one.</param>
    public static void Add(OpenApiSchema schema, TaggedShape shape, Func<CaseShape, OpenApiSchemaReference?> referenceTo)
    {
        var cases = schema.AnyOf;
        schema.AnyOf = null;
        schema.Type = JsonSchemaType.Object;
        schema.Required = new HashSet<string> { shape.TagName };
        if (shape.HasNumbers)
        {
            schema.Properties = CommonProperties(shape);
            schema.AllOf = [new OpenApiSchema { OneOf = cases }];
            return;
        }

        var mapping = new Dictionary<string, OpenApiSchemaReference>();
        foreach (var member in shape.Cases.Where(member => !member.KeepsUnknown))
        {
            if (referenceTo(member) is { } reference)
            {
                mapping[member.Name] = reference;
            }
        }

        schema.OneOf = cases;
        schema.Discriminator = new OpenApiDiscriminator { PropertyName = shape.TagName, Mapping = mapping };
    }

    // A discriminator's values are strings, and a client finds none of them in a number. So the cases get none.
    // A client that cannot choose without one sees these properties, and not the cases below the allOf.
    private static Dictionary<string, IOpenApiSchema> CommonProperties(TaggedShape shape)
    {
        var isOpen = shape.Cases.Any(member => member.KeepsUnknown);
        List<JsonNode>? tags = isOpen ? null : [.. shape.Cases.Select(member => member.Number).OfType<int>()];
        var properties = new Dictionary<string, IOpenApiSchema>
        {
            [shape.TagName] = new OpenApiSchema { Type = JsonSchemaType.Integer, Enum = tags },
        };
        if (shape.Tagging == Tagging.Adjacent)
        {
            properties[shape.ContentName] = new OpenApiSchema();
        }

        return properties;
    }
}
