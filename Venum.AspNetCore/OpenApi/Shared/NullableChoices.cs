using Microsoft.OpenApi;

namespace Venum.OpenApi;

/// <summary>Rewrites "null or this union" as "one of these cases or null", which means the same.</summary>
/// <remarks>
/// Given the first form, Kiota merges the cases into one class that knows only the first tag, and so loses data.
/// </remarks>
internal sealed class NullableChoices(OpenApiDocument document, SchemaIds ids) : OpenApiVisitorBase
{
    public void Rewrite() => new OpenApiWalker(this).Walk(document);

    public override void Visit(IOpenApiSchema schema)
    {
        if (schema is OpenApiSchema nullable
            && (nullable.AnyOf ?? nullable.OneOf) is [OpenApiSchema none, OpenApiSchemaReference some]
            && none.Type == JsonSchemaType.Null
            && ComponentOf(some) is { Discriminator: { } discriminator, OneOf: { } cases })
        {
            nullable.AnyOf = null;
            nullable.OneOf = [.. cases, none];
            nullable.Discriminator = discriminator;
            nullable.Description ??= some.Reference.Description;
        }
    }

    private IOpenApiSchema? ComponentOf(OpenApiSchemaReference reference)
    {
        var id = reference.Reference.Id ?? "";
        return ids.IsOfVenum(id) && document.Components?.Schemas?.TryGetValue(id, out var schema) == true ? schema : null;
    }
}
