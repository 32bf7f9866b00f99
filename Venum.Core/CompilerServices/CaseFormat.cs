using System.ComponentModel;

namespace Venum.CompilerServices;

/// <summary>For generated code: how one case of a union is stored.</summary>
/// <param name="fields">How its data is held.</param>
/// <param name="number">Its numeric tag.</param>
/// <param name="parameters">Its constructor's parameters, where they are stored by position or one keeps an unknown case.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaseFormat(CaseFields fields, int? number, params CaseParameter[] parameters)
{
    /// <summary>Whether its internal tag is not written.</summary>
    public bool OmitsTag { get; init; }

    /// <summary>Whether its content is written even if that is empty.</summary>
    public bool WritesEmptyContent { get; init; }

    internal static CaseFormat Default { get; } = new(CaseFields.Named, number: null);

    internal CaseFields Fields => fields;

    internal int? Number => number;

    internal CaseParameter[] Parameters => parameters;
}
