using System.Linq.Expressions;
using System.Text.Json;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Venum.Unions;

namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Writes an optional inside a document that EF Core maps with ToJson.</summary>
internal sealed class OptionalJson<T>(JsonValueReaderWriter inner) : JsonValueReaderWriter<Optional<T>>
    where T : notnull
{
#pragma warning disable EF9100 // It is marked as experimental, but abstract, and EF Core calls it for a list.
    public override Expression ConstructorExpression => Expression.New(GetType().GetConstructors()[0], inner.ConstructorExpression);
#pragma warning restore EF9100

    public override Optional<T> FromJsonTyped(ref Utf8JsonReaderManager manager, object? existingObject = null) =>
        manager.CurrentReader.TokenType == JsonTokenType.Null ? Optional<T>.None : Optional.Some((T)inner.FromJson(ref manager));

    public override void ToJsonTyped(Utf8JsonWriter writer, Optional<T> value)
    {
        if (value.TryGetValue(out var present))
        {
            inner.ToJson(writer, present);
        }
        else
        {
            writer.WriteNullValue();
        }
    }
}
