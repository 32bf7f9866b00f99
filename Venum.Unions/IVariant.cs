using OneOf;

namespace Venum.Unions;

/// <summary>Any generic or named variant. Only generated code implements it.</summary>
public interface IVariant : IOneOf
{
    /// <summary>Whether the variant holds a value.</summary>
    bool IsValid { get; }

    /// <summary>Why the variant is invalid, or null if it is valid.</summary>
    InvalidVariantException? Error { get; }

    /// <summary>Calls the visitor with the value as its own type. Neither is boxed.</summary>
    TResult Apply<TVisitor, TResult>(TVisitor visitor)
        where TVisitor : IVariantVisitor<TResult>;
}
