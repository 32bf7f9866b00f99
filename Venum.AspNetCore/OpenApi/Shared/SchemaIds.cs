using System.Collections.Concurrent;
using Venum.CompilerServices;
using Venum.Shapes;

namespace Venum.OpenApi;

/// <summary>Names the components of Venum's types, so that no two share one: a case is named after its union too.</summary>
internal sealed class SchemaIds
{
    // Other types are named by the library, which deals with their clashes.
    private static readonly object s_otherTypes = new();

    private readonly ConcurrentDictionary<string, object> _owners = [];

    /// <summary>Null for a type whose schema is written out wherever it occurs.</summary>
    public string? Of(Type declared, Func<Type, string?> byDefault)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var shape = TypeShape.Of(type);
        if (shape is OptionalShape or SetShape or MapShape || type == typeof(UnionTag))
        {
            return null;
        }

        var wanted = type.BaseType is { } parent && TypeShape.Of(parent) is not null
            ? Of(parent, byDefault) + type.Name
            : byDefault(declared);
        return wanted is null ? null : Claim(wanted, shape is null ? s_otherTypes : type);
    }

    /// <summary>A variant's case has no type of its own to be named after.</summary>
    public string OfCase(string variantId, CaseShape member) => Claim(variantId + member.Name, member);

    public bool IsOfVenum(string id) => _owners.GetValueOrDefault(id) is Type;

    private string Claim(string wanted, object owner)
    {
        var id = wanted;
        for (var number = 2; _owners.GetOrAdd(id, owner) != owner; number++)
        {
            id = $"{wanted}{number}";
        }

        return id;
    }
}
