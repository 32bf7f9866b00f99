namespace Venum;

/// <summary>Marks a property that is unique among the constants, and generates <c>From…</c> and <c>TryFrom…</c> for it.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class VenumKeyAttribute : Attribute;
