using Venum.Generators.Model;
using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>Writes the extensions that match on the result of a task. The library awaits it, and calls back with the handlers.</summary>
internal sealed class TaskMatchEmitter(MatchEmitter match, ExtensionSpec extensions)
{
    private const string Handlers = "global::System.Delegate[]";

    private readonly ClosedTypeEmitter _type = match.Type;
    private readonly CodeWriter _code = match.Type.Code;

    private IEnumerable<string> TypeParameters => _type.Spec.Type.TypeParameters;

    public void Write()
    {
        var forms = match.Forms.Where(form => form.State is null).ToList();
        if (forms.Count == 0)
        {
            return;
        }

        // Order.State and Order_State share a class, which is public if either is. Only one of its parts may have the attribute.
        var header = $"{(extensions.IsPublic ? "public " : "")}static partial class {extensions.ClassName}";
        using (_code.Summary("Matches on the result of a task.").LineIf(extensions.IsMainPart, Hidden).Block(header))
        {
            forms.ForEach(form => WriteExtension(form, TaskType, "TaskMatch"));
            forms.ForEach(form => WriteExtension(form, ValueTaskType, "ValueTaskMatch"));
            forms.FindAll(form => !form.IsAsync).ForEach(WriteCallback);
        }
    }

    private void WriteExtension(MatchOverload form, string task, string library)
    {
        var access = extensions.IsPublic ? "public" : "internal";
        var name = Generic((form with { IsAsync = true }).Name, TypeParameters.Concat(form.TypeParameters));
        var awaiter = Generic($"{Services}.{library}.{form.Name}", form.TypeParameters.Prepend(_type.Self));
        var names = ParameterNames();
        var (handlers, awaited) = (names.Take(names.Length - 1), names[^1]);
        _code.Summary($"Awaits the value. {form.Summary}")
            .LineIf(extensions.IsForbidden, Obsolete)
            .Line($"{access} static {Generic(task, form.TypeParameters)} {name}(")
            .Indented(match.Handlers(form, names).Prepend($"this {task}<{_type.Self}> {awaited}"), ",", $"){extensions.Constraints} =>")
            .Indented([$"{awaiter}({awaited}, {Callback(form)}, {List(handlers)});"]);
    }

    // The type's parameters are the method's own here, and no other parameter may share a name with those.
    private string[] ParameterNames()
    {
        var used = new HashSet<string>(TypeParameters);
        return [.. match.HandlerNames.Append("task").Select(wanted => Free(wanted, name => !used.Add(name)))];
    }

    // Without 'new', the compiler would make a class to cache each delegate in.
    private string Callback(MatchOverload form) => form.ReturnType == "void"
        ? $"new {ActionType}<{_type.Self}, {Handlers}>({Generic("__Switch", TypeParameters)})"
        : $"new {FuncType}<{_type.Self}, {Handlers}, {form.ReturnType}>({Generic("__Match", TypeParameters.Append(form.ReturnType))})";

    private void WriteCallback(MatchOverload form)
    {
        var name = Generic("__" + form.Name, TypeParameters.Concat(form.TypeParameters));
        var handlers = _type.Spec.Cases.Select((member, index) => $"    ({form.HandlerType(_type.TypeOf(member))})__handlers[{index}]");
        _code.Gap()
            .LineIf(extensions.IsForbidden, Obsolete)
            .Line($"private static {form.ReturnType} {name}({_type.Self} __value, {Handlers} __handlers){extensions.Constraints} =>")
            .Indented([$"__value.{Generic(_type.MethodName(form.Name), form.TypeParameters)}("])
            .Indented(handlers, ",", ");");
    }
}
