namespace Venum;

/// <summary>Marks the constant or the case that JSON and database readers give for an unknown name.</summary>
/// <remarks>Such a case has no data, or takes an <see cref="UnknownCase"/> and so keeps the whole value.</remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VenumFallbackAttribute : Attribute;
