namespace Venum.Generators.Model;

/// <summary>A member that <c>ToString</c> prints.</summary>
internal sealed record PrintedMemberSpec(string Name, string Value, Repetition Repeats);
