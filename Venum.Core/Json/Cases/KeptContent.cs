using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Venum.CompilerServices;
using Venum.Json.Contracts;
using Venum.Json.Errors;
using Venum.Json.Patterns;
using Venum.Json.Shared;
using Venum.Json.Tokens;
using Venum.Json.Values;
using Venum.Shapes;

namespace Venum.Json.Cases;

/// <summary>A fallback that keeps an <see cref="UnknownCase"/>. It reads and writes the whole value, tag and all.</summary>
/// <remarks>Any other data that it has, such as the properties that all cases share, is a view of that value.</remarks>
internal sealed class KeptContent<T> : CaseContent<T>
{
    private readonly Type _union;
    private readonly JsonTypeInfo _contract;
    private readonly JsonPropertyInfo _original;
    private readonly ConstructorInvoker _constructor;
    private readonly HashSet<string> _shared;
    private readonly string[] _tagNames;

    public KeptContent(UnionShape union, CaseShape member, JsonTypeInfo contract)
    {
        _union = union.TagOwner.Type;
        _tagNames = [.. TagLevels.Of(union, member).Select(tag => tag.Union.TagName)];
        _contract = contract;
        _original = _contract.Properties.First(property => property.PropertyType == typeof(UnknownCase));
        _constructor = ConstructorInvoker.Create(Constructors.Of(member));

        var parameters = member.Format.Parameters.Select(parameter => Constructors.PropertyOf(parameter.Property, _contract));
        var settable = _contract.Properties.Where(property => property is { Set: not null, IsExtensionData: false });
        var names = settable.Concat(parameters).Except([_original, null]).Select(property => property!.Name);
        _shared = new(names, contract.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    }

    private bool HasOtherData => _shared.Count > 0 || _contract.Properties.Any(property => property.IsExtensionData);

    public T Read(string tag, ref Utf8JsonReader reader)
    {
        var original = new UnknownCase(tag, RawJson.Take(ref reader)) { ReadAs = _union };
        KeptJson.Check(original, readsOn: _shared.Count > 0, _contract.Options);
        return Make(original);
    }

    /// <summary>The value's unknown case, unless this union has read it and so is known to lack that case.</summary>
    public UnknownCase? Unchecked(T value) => OriginalOf(value) is var original && original.ReadAs != _union ? original : null;

    public override void Write(Utf8JsonWriter writer, T value)
    {
        var original = OriginalOf(value);
        Dictionary<string, JsonElement?> changes = [];
        if (HasOtherData && !Rereads.IsWritingOne)
        {
            Rereads.During(() => changes = Changes(original, value));
        }

        if (changes.Count == 0)
        {
            KeptJson.Write(writer, original);
            return;
        }

        ExtensionKeys.RefuseTags(changes.Keys, _tagNames, _contract);
        writer.WriteStartObject();
        var pending = new Dictionary<string, JsonElement?>(changes, changes.Comparer);
        foreach (var property in original.Json.EnumerateObject())
        {
            if (!changes.ContainsKey(property.Name))
            {
                property.WriteTo(writer);
            }
            else if (pending.Remove(property.Name, out var changed))
            {
                WriteProperty(writer, changes.Keys.First(name => changes.Comparer.Equals(name, property.Name)), changed);
            }
        }

        foreach (var (name, added) in pending)
        {
            WriteProperty(writer, name, added);
        }

        writer.WriteEndObject();
    }

    public override T Read(ref Utf8JsonReader reader) => throw new UnreachableException("No tag names this case.");

    public override IEnumerable<JsonPattern> Patterns(int depth) => [];

    private static void WriteProperty(Utf8JsonWriter writer, string name, JsonElement? value)
    {
        if (value is { } present)
        {
            writer.WritePropertyName(name);
            present.WriteTo(writer);
        }
    }

    // Equal dates may differ in their offset, equal addresses in their fragment, and equal entities in anything.
    private static bool IsEqualOnlyIfWrittenAlike(object? value) => value is null or string or bool or int or long or Guid or Enum;

    private static Dictionary<string, JsonElement?> PropertiesOf(ReadOnlySpan<byte> json) =>
        RawJson.Parse(json).EnumerateObject().ToDictionary(property => property.Name, property => (JsonElement?)property.Value);

    private UnknownCase OriginalOf(T value) =>
        (UnknownCase?)_original.Get!(value!) ?? throw new JsonException(ValueMessages.NullUnknownCase);

    private T Make(UnknownCase original) => _shared.Count == 0
        ? (T)_constructor.Invoke(original)
        : (T)Rereads.Of(_contract, original.ToString, () => KeptJson.ReadShared(original, _original, _contract, _shared.Contains));

    /// <summary>The properties in which a value differs from what was read. Null stands for one that is now left out.</summary>
    private Dictionary<string, JsonElement?> Changes(UnknownCase original, T current)
    {
        var respelled = Respelled(original);
        var met = new HashSet<string>(_shared.Comparer);
        bool IsRead(string name) => _shared.Contains(name) && (!respelled.Contains(name) || met.Add(name));
        var read = respelled.Count == 0 ? Make(original) : (T)KeptJson.ReadShared(original, _original, _contract, IsRead);
        var stored = _contract.Properties
            .Where(property => property.Get is not null && (property.IsExtensionData || _shared.Contains(property.Name)));
        var areEqual = respelled.Count == 0
            && stored.All(property => Structure.AreEqual(property.Get!(read!), property.Get(current!)));
        if (areEqual && stored.All(property => IsEqualOnlyIfWrittenAlike(property.Get!(current!))))
        {
            return [];
        }

        ReadOnlyMemory<byte> readJson, currentJson;
        try
        {
            (readJson, currentJson) = (Rereads.WriteOne(() => SharedJson(read)), SharedJson(current));
        }
        catch (Exception) when (areEqual)
        {
            // A computed property may fail on what an unknown case lacks, and is never written for one.
            return [];
        }

        return respelled.Count == 0 && readJson.Span.SequenceEqual(currentJson.Span) ? [] : Differences(readJson, currentJson, respelled);
    }

    private Dictionary<string, JsonElement?> Differences(
        ReadOnlyMemory<byte> readJson, ReadOnlyMemory<byte> currentJson, HashSet<string> respelled)
    {
        var (before, after) = (PropertiesOf(readJson.Span), PropertiesOf(currentJson.Span));
        bool Differs(string name) => before.GetValueOrDefault(name)?.GetRawText() != after.GetValueOrDefault(name)?.GetRawText();
        var computed = _contract.Properties.Select(property => property.Name).Where(name => !_shared.Contains(name));
        return before.Keys.Union(after.Keys).Except(computed)
            .Where(name => respelled.Contains(name) || Differs(name))
            .ToDictionary(name => name, after.GetValueOrDefault, _shared.Comparer);
    }

    /// <summary>The properties that other options have added in another letter case. Either copy may be stale.</summary>
    private HashSet<string> Respelled(UnknownCase original)
    {
        var names = _shared.Count == 0 ? [] : RawJson.Properties(original.Utf8Json).Select(property => property.Name);
        return names.Where(_shared.Contains).Distinct().GroupBy(name => name, _shared.Comparer)
            .Where(same => same.Count() > 1)
            .Select(same => same.Key)
            .ToHashSet(_shared.Comparer);
    }

    private ReadOnlyMemory<byte> SharedJson(T value) => KeptJson.WriteShared(value!, OriginalOf(value), _contract);
}
