namespace Venum.Shapes;

/// <summary>Receives a variant's case with the type of its value.</summary>
internal interface IVariantCaseVisitor<TVariant>
{
    object Visit<TValue>(Func<TValue, TVariant> make, Func<TVariant, TValue> take);
}
