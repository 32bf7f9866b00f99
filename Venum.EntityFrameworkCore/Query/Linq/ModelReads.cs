using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Venum.EntityFrameworkCore.Storage;
using Venum.Shapes;

namespace Venum.EntityFrameworkCore.Query.Linq;

/// <summary>Recognises the reads of a property that only the model can explain.</summary>
internal static class ModelReads
{
    /// <summary>Whether it reads a set, never null, from a document, which lacks the set if it is older than the property.</summary>
    public static bool ReadsSetInDocument(this IModel model, Expression read) =>
        TypeShape.Of(read.Type) is SetShape && OwnerOf(read) is { } owner && model.TypesOf(owner.Type).Any(type => type.IsMappedToJson());

    /// <summary>For <c>EF.Property&lt;string&gt;</c> on a property of one of Venum's types, the same call with that type.</summary>
    public static MethodCallExpression? WithOwnType(this IModel model, Expression read)
    {
        if (read is not MethodCallExpression { Arguments: [_, ConstantExpression { Value: string name }] } call
            || OwnerOf(call) is not { } owner
            || call.Type.Shape() is not null)
        {
            return null;
        }

        var declared = model.TypesOf(owner.Type).Select(type => type.FindProperty(name)?.ClrType).Distinct().ToList();
        return declared is [{ } own] && own.Shape() is not null && !call.Type.IsAssignableFrom(own)
            ? Expression.Call(typeof(EF), nameof(EF.Property), [own], [.. call.Arguments])
            : null;
    }

    private static Expression? OwnerOf(Expression read) => read switch
    {
        MemberExpression member => member.Expression?.WithoutUpcasts(),
        MethodCallExpression { Method.Name: nameof(EF.Property) } call when call.Method.DeclaringType == typeof(EF) =>
            call.Arguments[0].WithoutUpcasts(),
        _ => null,
    };
}
