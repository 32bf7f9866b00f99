namespace Venum.Generators.Model;

/// <summary>What a record's PrintMembers appends.</summary>
internal sealed record PrintSpec(EquatableArray<PrintedMemberSpec> Members, bool ByContent, bool IsForbidden);
