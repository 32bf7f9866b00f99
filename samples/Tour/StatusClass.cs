using Venum;

namespace Tour;

/// <summary>A simple venum: the five classes of status code.</summary>
[Venum]
internal partial record StatusClass
{
    partial record Informational;
    partial record Successful;
    partial record Redirection;
    partial record ClientError;
    partial record ServerError;
}
