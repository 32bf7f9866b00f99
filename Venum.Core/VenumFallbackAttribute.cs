namespace Venum;

/// <summary>Marks the constant, or the case without data, that JSON and database readers give for an unknown name.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumFallbackAttribute : Attribute;
