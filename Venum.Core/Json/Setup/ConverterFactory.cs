using System.Text.Json;
using System.Text.Json.Serialization;
using Venum.Json.Cases;
using Venum.Json.Constants;
using Venum.Json.Containers;
using Venum.Json.Contracts;
using Venum.Json.Taggings;
using Venum.Shapes;

namespace Venum.Json.Setup;

/// <summary>Makes the converter for a shape.</summary>
/// <param name="declaredType">The type to convert, which may be one of the shape's constants or cases.</param>
/// <param name="options">The serializer's options.</param>
/// <param name="isUntagged">Whether a variant is written as its bare value.</param>
internal sealed class ConverterFactory(Type declaredType, JsonSerializerOptions options, bool isUntagged = false) : IShapeVisitor
{
    public static CaseContracts Contracts { get; } = new(ForCase);

    /// <summary>The converter that an attribute gives the type, where it is to replace Venum's.</summary>
    public JsonConverter? Declared { get; init; }

    public static JsonConverter ForCase(Type caseType, JsonSerializerOptions options) =>
        (JsonConverter)TypeShape.Of(caseType)!.Accept(new ConverterFactory(caseType, options));

    public object Visit<T>(VenumShape<T> venum)
        where T : Venum<T>
    {
        if (declaredType != typeof(T))
        {
            return new ConstantConverter<T>(declaredType, options);
        }

        return Declared is null ? VenumConverter<T>.For(options) : new UserVenumConverter<T>(Declared, options);
    }

    public object Visit<T>(UnionShape<T> union)
        where T : class => Declared ?? For(new UnionCases<T>(union, declaredType, Contracts, options), union.Tagging);

    public object Visit<T>(VariantShape<T> variant)
    {
        var cases = new VariantCases<T>(variant, options);
        return Declared switch
        {
            IUntaggedConverter => new UntaggedConverter<T>(cases) { Tagged = new AdjacentConverter<T>(cases) },
            null => For(cases, isUntagged ? Tagging.None : variant.Tagging),
            _ => Declared,
        };
    }

    public object Visit<TOptional, TValue>(OptionalShape<TOptional, TValue> optional)
        where TOptional : struct => new OptionalConverter<TOptional, TValue>(optional, options);

    public object Visit<TSet, TItem>(SetShape<TSet, TItem> set)
        where TSet : IEnumerable<TItem>
        where TItem : Venum<TItem> => new SetConverter<TSet, TItem>(set, options);

    public object Visit<TMap, TKey, TValue>(MapShape<TMap, TKey, TValue> map)
        where TMap : IEnumerable<KeyValuePair<TKey, TValue>>
        where TKey : Venum<TKey> => new MapConverter<TMap, TKey, TValue>(map, options);

    private static JsonConverter<T> For<T>(CaseTable<T> cases, Tagging tagging) => tagging switch
    {
        Tagging.Internal => new InternalConverter<T>(cases),
        Tagging.Adjacent => new AdjacentConverter<T>(cases),
        Tagging.External => new ExternalConverter<T>(cases),
        _ => new UntaggedConverter<T>(cases),
    };
}
