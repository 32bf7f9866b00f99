using static Venum.Generators.Emit.CSharp;

namespace Venum.Generators.Emit;

/// <summary>One of the eight forms of Match and Switch, which venums, unions and variants share.</summary>
/// <param name="Result">The type parameter of the result, or null for Switch.</param>
/// <param name="State">The type parameter of the leading state, or null.</param>
/// <param name="IsAsync">Whether the handlers return tasks.</param>
internal sealed record MatchOverload(string? Result, string? State, bool IsAsync)
{
    public string Name => (Result is null ? "Switch" : "Match") + (IsAsync ? "Async" : "");

    public IEnumerable<string> TypeParameters => new[] { State, Result }.OfType<string>();

    public string ReturnType => IsAsync ? Generic(TaskType, Result is null ? [] : [Result]) : Result ?? "void";

    public string Summary =>
        $"Calls the {(IsAsync ? "async " : "")}handler of the current case" +
        $"{(State is null ? "" : " with a state, so that handlers can be static")}" +
        $"{(Result is null ? "" : ", and returns its result")}.";

    public static IEnumerable<MatchOverload> All(IReadOnlyCollection<string> outerTypeParameters) =>
        from result in new[] { Free("TResult", outerTypeParameters.Contains), null }
        from isAsync in (bool[])[false, true]
        from state in new[] { null, Free("TState", outerTypeParameters.Contains) }
        select new MatchOverload(result, state, isAsync);

    /// <summary>Distinct parameter names for the handlers, and for the other parameters after them.</summary>
    public static string[] ParameterNames(IEnumerable<string> caseNames, params string[] others)
    {
        var used = new HashSet<string>();
        return [.. caseNames.Select(CamelCase).Concat(others).Select(wanted => Identifier(Free(wanted, name => !used.Add(name))))];
    }

    public string HandlerType(string caseType)
    {
        string[] inputs = State is null ? [caseType] : [State, caseType];
        return ReturnType == "void" ? Generic(ActionType, inputs) : Generic(FuncType, [.. inputs, ReturnType]);
    }

    /// <summary>The statements that call a handler and leave the method.</summary>
    public string Call(string handler, string state, string value)
    {
        var call = $"{handler}({(State is null ? "" : state + ", ")}{value})";
        return ReturnType == "void" ? $"{call}; return;" : $"return {call};";
    }
}
