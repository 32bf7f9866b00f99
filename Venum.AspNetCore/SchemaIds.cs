using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Shapes;

namespace Venum.AspNetCore;

/// <summary>Names the components of Venum's types, so that no two share one: a case is named after its union too.</summary>
internal sealed class SchemaIds(Func<JsonTypeInfo, string?> byDefault)
{
    private readonly ConcurrentDictionary<string, Type> _owners = [];

    public string? Of(JsonTypeInfo contract)
    {
        var type = Nullable.GetUnderlyingType(contract.Type) ?? contract.Type;
        var wanted = TypeShape.Of(type) switch
        {
            null => type == typeof(UnionTag) ? null : byDefault(contract),
            OptionalShape or SetShape or MapShape => null,
            _ when type.BaseType is { } parent && TypeShape.Of(parent) is not null =>
                contract.Options.TryGetTypeInfo(parent, out var union) ? Of(union) + type.Name : parent.Name + type.Name,
            _ => byDefault(contract),
        };
        if (wanted is null || TypeShape.Of(type) is null)
        {
            return wanted;
        }

        var id = wanted;
        for (var number = 2; _owners.GetOrAdd(id, type) != type; number++)
        {
            id = $"{wanted}{number}";
        }

        return id;
    }
}
