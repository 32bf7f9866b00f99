using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes Match and Switch for a venum or a union.</summary>
internal sealed class MatchEmitter(ClosedTypeEmitter type)
{
    private const int MostCases = 64;

    private readonly CodeWriter _code = type.Code;
    private readonly string[] _names = MatchOverload.ParameterNames(type.Spec.Cases.Select(member => member.Name), "state");

    public ClosedTypeEmitter Type => type;

    public IEnumerable<MatchOverload> Forms =>
        type.Spec.Cases.Count is > 0 and <= MostCases ? MatchOverload.All(type.Spec.Type.TypeParameters) : [];

    public IEnumerable<string> HandlerNames => _names.Take(type.Spec.Cases.Count);

    private string StateName => _names[^1];

    public void WriteMethods()
    {
        foreach (var form in Forms)
        {
            var name = Generic(type.MethodName(form.Name), form.TypeParameters);
            var handlers = Handlers(form, _names);
            var parameters = form.State is null ? handlers : handlers.Prepend($"{form.State} {StateName}");
            _code.Summary(form.Summary).Line($"public {form.ReturnType} {name}(").Indented(parameters, ",", ")");
            using (_code.Block())
            {
                WriteBody(form);
            }
        }
    }

    public IEnumerable<string> Handlers(MatchOverload form, string[] names) =>
        type.Spec.Cases.Select((member, index) => $"{form.HandlerType(type.TypeOf(member))} {names[index]}");

    private void WriteBody(MatchOverload form)
    {
        if (!form.IsAsync)
        {
            type.WriteDispatch((index, value) => form.Call(_names[index], StateName, value));
            return;
        }

        // An async form is a Match whose result is a task.
        var match = Generic(type.MethodName("Match"), form.State is null ? [form.ReturnType] : [form.State, form.ReturnType]);
        _code.Line($"return this.{match}({List(form.State is null ? HandlerNames : HandlerNames.Prepend(StateName))});");
    }
}
