namespace Venum.Generators.Symbols;

/// <summary>The metadata names of the types that the generator and the analyzers recognise.</summary>
internal static class KnownNames
{
    public const string VenumAttribute = "Venum.VenumAttribute";
    public const string UnionAttribute = "Venum.DiscriminatedUnionAttribute";
    public const string NameAttribute = "Venum.VenumNameAttribute";
    public const string KeyAttribute = "Venum.VenumKeyAttribute";
    public const string FallbackAttribute = "Venum.VenumFallbackAttribute";
    public const string VenumBase = "Venum.Venum`1";
    public const string JsonConverter = "Venum.VenumJsonConverter";
    public const string NativeUnionAttribute = "System.Runtime.CompilerServices.UnionAttribute";
    public const string Json = "System.Text.Json.Serialization.";
}
