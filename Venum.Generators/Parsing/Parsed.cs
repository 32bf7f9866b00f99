using Venum.Generators.Diagnostics;
using Venum.Generators.Model;

namespace Venum.Generators.Parsing;

/// <summary>
/// The outcome of parsing one declaration. A spec may come with problems: generating what is sound spares the user follow-up errors.
/// </summary>
internal sealed record Parsed<TSpec>(TSpec? Spec, EquatableArray<Problem> Problems)
    where TSpec : class;
