using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Venum.Json.Shared;
using Venum.Shapes;
using Venum.Text;

namespace Venum.NewtonsoftJson;

/// <summary>A case as an object. To the serializer it is an ordinary record, so all of its settings and attributes apply.</summary>
internal sealed class NamedContent(CaseShape member, JsonSerializer serializer) : CaseContent(member)
{
    public override bool IsEmpty => Record.Contract.ExtensionDataGetter is null && !Record.Data.Any(property => property.Readable);

    public Record Record { get; } = Record.Of(member.Type, serializer);

    protected override JToken? Nothing => Record.Needed(serializer).Any() ? null : new JObject();

    public override void Write(Target target, object value) => target.WriteRevised(
        tree => ShapeConverter.AsObject(Case.Type, () =>
        {
            tree.Write(value, Case.Type);
            return value;
        }),
        written => KeepOnlyData((JObject)written, value));

    public override JsonKinds Kinds(int depth) => JsonKinds.Object;

    public override MatchScore Measure(Source value, int depth) => Record.Measure(value);

    /// <summary>Reads an unknown case as this one, which takes the properties that all cases share.</summary>
    public object ReadShared(Source unknown)
    {
        var shared = Record.Stored.Select(property => Record.Find(unknown.Token, property)).ToHashSet();
        ((JObject)unknown.Token).Properties().Where(property => !shared.Contains(property)).ToList().ForEach(property => property.Remove());
        return Read(unknown);
    }

    protected override object Read(Source content)
    {
        if (content.Token is not JObject properties)
        {
            throw content.Error(ValueMessages.NotAnObject(Case, content.Kind));
        }

        FillIn(content);
        var extensions = MetadataNames.Disarm(properties, Record);
        var value = ShapeConverter.AsObject(Case.Type, () => content.Read(Case.Type));
        if (value?.GetType() != Case.Type)
        {
            throw content.Error($"The content is no {TypeNames.Of(Case.Type)}. Write it in full.");
        }

        MetadataNames.Extend(value, extensions, Record);
        return value;
    }

    /// <summary>The serializer knows neither <c>required</c> nor the default of a parameter.</summary>
    private void FillIn(Source content)
    {
        var missing = Record.Data
            .Where(property => Record.Find(content.Token, property) is null && Record.IsAlwaysWritten(property, serializer));
        foreach (var property in missing)
        {
            if (Record.IsMarkedRequired(property))
            {
                throw content.Error($"{TypeNames.Of(Case.Type)} lacks its required property {Messages.Quote(property.PropertyName)}.");
            }

            var parameter = Record.Parameters.FirstOrDefault(pair => pair.Property == property).Parameter;
            if (parameter is { HasDefaultValue: true, DefaultValue: { } byDefault })
            {
                // Reflection gives the default of a nullable enum as a number.
                var plain = Nullable.GetUnderlyingType(parameter.ParameterType);
                byDefault = plain is { IsEnum: true } ? Enum.ToObject(plain, byDefault) : byDefault;
                using var unused = new JTokenWriter();
                var target = new Target(unused, serializer);
                content.Token[property.PropertyName!] = target.ToTree(tree => Fields.Write(tree, property, byDefault));
            }
        }
    }

    private void KeepOnlyData(JObject written, object value)
    {
        MetadataNames.RemoveFrom(written, value, Record);
        foreach (var generated in Record.Generated)
        {
            written.Remove(generated.PropertyName!);
        }
    }
}
