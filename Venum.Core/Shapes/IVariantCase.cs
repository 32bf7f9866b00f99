namespace Venum.Shapes;

/// <summary>Puts a value into one case of a variant, and takes it out.</summary>
internal interface IVariantCase<TVariant>
{
    TVariant Make(object? value);

    object? Take(TVariant variant);

    object Accept(IVariantCaseVisitor<TVariant> visitor);
}
