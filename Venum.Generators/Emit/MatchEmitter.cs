using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes Match and Switch for a venum or a union, and their extensions on tasks.</summary>
internal sealed class MatchEmitter(ClosedTypeEmitter type)
{
    private const int MostCases = 64;

    private readonly CodeWriter _code = type.Code;
    private readonly string[] _names = MatchForm.ParameterNames(type.Spec.Cases.Select(member => member.Name), "state", "task");

    private IEnumerable<MatchForm> Forms =>
        type.Spec.Cases.Count is > 0 and <= MostCases ? MatchForm.All(type.Spec.Type.TypeParameters) : [];

    private string StateName => _names[_names.Length - 2];

    private string TaskName => _names[_names.Length - 1];

    public void WriteMethods()
    {
        foreach (var form in Forms)
        {
            _code.Summary(form.Summary)
                .Line($"public {form.ReturnType} {Generic(type.MethodName(form.Name), form.TypeParameters)}(")
                .Indented(form.State is null ? Handlers(form) : Handlers(form).Prepend($"{form.State} {StateName}"), ",", ")");
            using (_code.Block())
            {
                type.WriteDispatch((index, value) => form.Call(_names[index], StateName, value));
            }
        }
    }

    public void WriteExtensions()
    {
        if (type.Spec.Extensions is not { } extensions || !Forms.Any())
        {
            return;
        }

        // Order.State and Order_State share a class, which is public if either is. Only one of its parts may have the attribute.
        var header = $"{(extensions.IsPublic ? "public " : "")}static partial class {extensions.ClassName}";
        using (_code.Summary("Matches on the result of a task.").LineIf(extensions.IsMainPart, Hidden).Block(header))
        {
            foreach (var task in new[] { TaskType, ValueTaskType })
            {
                foreach (var form in Forms.Where(form => form.State is null))
                {
                    var name = Generic((form with { IsAsync = true }).Name, type.Spec.Type.TypeParameters.Concat(form.TypeParameters));
                    var arguments = List(_names.Take(type.Spec.Cases.Count));

                    // Handlers are the caller's code, so they resume in the caller's context.
                    _code.Summary($"Awaits the value. {form.Summary}")
                        .LineIf(extensions.IsForbidden, Obsolete)
                        .Line($"{(extensions.IsPublic ? "public" : "internal")} static async {Generic(task, form.TypeParameters)} {name}(")
                        .Indented(Handlers(form).Prepend($"this {task}<{type.Self}> {TaskName}"), ",", $"){extensions.Constraints} =>")
                        .Indented([$"{(form.IsAsync ? "await " : "")}(await {TaskName}).{type.MethodName(form.Name)}({arguments});"]);
                }
            }
        }
    }

    private IEnumerable<string> Handlers(MatchForm form) =>
        type.Spec.Cases.Select((member, index) => $"{form.HandlerType(type.TypeOf(member))} {_names[index]}");
}
