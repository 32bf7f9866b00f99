namespace Venum.Generators.Model;

/// <summary>The static class that holds a type's extension methods.</summary>
internal sealed record ExtensionSpec(string ClassName, bool IsMainPart, bool IsPublic, string Constraints, bool IsForbidden);
