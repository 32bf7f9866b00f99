namespace Venum.Json.Taggings;

/// <summary>Marks a converter that writes a value without its tag.</summary>
internal interface IUntaggedConverter;
