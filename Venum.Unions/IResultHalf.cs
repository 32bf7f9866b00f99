namespace Venum.Unions;

/// <summary>A success or a failure that has been boxed on its way to becoming a result.</summary>
internal interface IResultHalf
{
    bool IsSuccess { get; }

    object? Payload { get; }
}
