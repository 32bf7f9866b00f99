namespace Venum.EntityFrameworkCore.Storage;

/// <summary>Marks a column that holds Venum's own JSON.</summary>
internal interface IJsonColumnConverter;
