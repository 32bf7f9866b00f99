using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Completes the schema of a C# 15 union, into whose cases the framework leads no transformer.</summary>
internal static class NativeUnionSchemas
{
    public static async Task FillAsync(OpenApiSchema schema, JsonTypeInfo contract, SchemaFiller filler)
    {
        var union = Nullable.GetUnderlyingType(contract.Type) is { } underlying ? contract.Options.GetTypeInfo(underlying) : contract;
        if (union.Kind != JsonTypeInfoKind.Union || schema.AnyOf?.Count != union.UnionCases.Count)
        {
            return;
        }

        foreach (var (index, member) in union.UnionCases.Index())
        {
            if (TypeGraph.Reaches(member.CaseType, type => TypeShape.Of(type) is not null))
            {
                schema.AnyOf[index] = await filler.SchemaOfAsync(member.CaseType);
            }
        }
    }
}
