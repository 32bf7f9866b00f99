namespace Venum.EntityFrameworkCore.Saving;

/// <summary>A row's values in the provider's terms, by the names of their columns. NULL is left out.</summary>
internal sealed class StoredRow : Dictionary<string, object>;
