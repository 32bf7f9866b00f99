namespace Venum;

/// <summary>How a constant or a case without a <see cref="VenumNameAttribute"/> is named. The results are System.Text.Json's.</summary>
public enum Naming
{
    /// <summary><c>InTransit</c>, as it is declared.</summary>
    Unspecified,

    /// <summary><c>inTransit</c>.</summary>
    CamelCase,

    /// <summary><c>in_transit</c>.</summary>
    SnakeCaseLower,

    /// <summary><c>IN_TRANSIT</c>.</summary>
    SnakeCaseUpper,

    /// <summary><c>in-transit</c>.</summary>
    KebabCaseLower,

    /// <summary><c>IN-TRANSIT</c>.</summary>
    KebabCaseUpper,
}
