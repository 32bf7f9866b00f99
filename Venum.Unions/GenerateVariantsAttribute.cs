[assembly: Venum.Unions.GenerateVariants]

namespace Venum.Unions;

/// <summary>Has the generator write the nine arities of Variant and of its attribute into this assembly.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class GenerateVariantsAttribute : Attribute;
