namespace Venum.Unions;

/// <summary>A whole result, seen as the half that it holds.</summary>
internal interface IBoxedResult : IResultHalf;
