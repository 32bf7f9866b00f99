using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Venum.Json.Contracts;
using Venum.Json.Shared;
using Venum.Json.Tokens;

namespace Venum.Json.Patterns;

/// <summary>An object whose properties are known.</summary>
internal sealed class RecordPattern : JsonPattern
{
    private readonly HashSet<string> _known;
    private readonly HashSet<string> _alwaysWritten;
    private readonly bool _isOpen;

    public RecordPattern(JsonTypeInfo contract)
        : base(JsonKinds.Object)
    {
        var comparer = contract.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        HashSet<string> NamesOf(IEnumerable<JsonPropertyInfo> properties) => new(properties.Select(property => property.Name), comparer);

        var declared = CaseProperties.Data(contract)
            .Where(property => property is { IsExtensionData: false } and not { Get: null, Set: null })
            .ToList();
        var passed = (Constructors.Of(contract)?.GetParameters() ?? [])
            .Where(parameter => !parameter.HasDefaultValue)
            .Select(parameter => Constructors.PropertyOf(parameter.Name!, contract))
            .ToList();
        _known = NamesOf(declared);
        _alwaysWritten = NamesOf(declared.Where(IsAlwaysWritten));
        _isOpen = contract.Properties.Any(property => property.IsExtensionData);

        // What the options leave out when they write cannot be demanded when they read.
        Required = NamesOf(declared.Where(property => property.IsRequired || (passed.Contains(property) && IsAlwaysWritten(property))));
    }

    public HashSet<string> Required { get; }

    public static bool IsAlwaysWritten(JsonPropertyInfo property)
    {
        var (type, options) = (property.PropertyType, property.Options);
        var canBeNull = !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
#if NET9_0_OR_GREATER
        canBeNull &= property.IsGetNullable;
#endif
        var isOmitted = options.DefaultIgnoreCondition switch
        {
            JsonIgnoreCondition.WhenWritingNull => canBeNull,
            JsonIgnoreCondition.WhenWritingDefault => canBeNull || type.IsValueType,
            _ => false,
        };
        var isIgnoredAsReadOnly = property.Set is null && (options.IgnoreReadOnlyProperties || options.IgnoreReadOnlyFields);
        return property is { Get: not null, ShouldSerialize: null } && !isOmitted && !isIgnoredAsReadOnly;
    }

    public override MatchScore Measure(ValueOutline value, Utf8JsonReader ahead)
    {
        var found = new HashSet<string>(value.Names.Where(_known.Contains), _known.Comparer);
        var unknown = value.Names.Count(name => !_known.Contains(name));
        List<string> lacking = [.. Required.Where(name => !found.Contains(name))];
        return MatchScore.OfObject(_known.Count, found.Count, unknown, lacking, _isOpen);
    }

    public override bool ClashesWith(JsonPattern other) => other is RecordPattern record && _known.SetEquals(record._known);

    public override bool Beats(JsonPattern rival) => rival is RecordPattern other && !_isOpen
        && (!other.Required.IsSubsetOf(_known) || !_alwaysWritten.IsSubsetOf(other._known));
}
