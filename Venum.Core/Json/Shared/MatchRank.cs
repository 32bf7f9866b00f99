namespace Venum.Json.Shared;

/// <summary>The part of a <see cref="MatchScore"/> that counts first. The best comes first.</summary>
internal enum MatchRank
{
    /// <summary>The value has a name or a tag that the case knows.</summary>
    Named,
    Fits,

    /// <summary>Only a fallback would take the value.</summary>
    Fallback,

    /// <summary>The value lacks a tag that the case is always written with. So it was more likely written by any other that fits.</summary>
    Implied,
    Misses,
}
