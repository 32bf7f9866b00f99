namespace Venum.Unions;

/// <summary>An operation on a variant's value, whatever its case.</summary>
/// <typeparam name="TResult">The operation's result.</typeparam>
public interface IVariantVisitor<out TResult>
{
    /// <summary>Receives the value as the type of its case.</summary>
    TResult Visit<T>(T value);
}
