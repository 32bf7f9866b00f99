using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>A constant's call of its venum's constructor, which is null where it cannot be told yet.</summary>
internal sealed record BaseCall(INamedTypeSymbol Constant, IMethodSymbol? Constructor, IReadOnlyList<BaseCall.Argument> Arguments)
{
    public static BaseCall Of(INamedTypeSymbol constant, SemanticModel model, CancellationToken cancellation)
    {
        var syntax = constant.Declarations().SelectMany(Calls).FirstOrDefault();
        var list = (syntax as PrimaryConstructorBaseTypeSyntax)?.ArgumentList ?? (syntax as ConstructorInitializerSyntax)?.ArgumentList;
        var written = list?.Arguments ?? [];
        if (syntax is not null && model.For(syntax).GetOperation(syntax, cancellation) is IInvocationOperation call)
        {
            var bound = call.Arguments.Where(argument => argument.Parameter is not null).Select(argument => Read(argument, model));
            return new BaseCall(constant, call.TargetMethod, [.. bound]);
        }

        // An argument that uses generated code, such as Other.Instance, cannot be bound yet; its constructor often can be told by its
        // shape.
        var fitting = constant.ContainingType.OwnConstructors().Where(constructor => Fits(constructor, written)).ToList();
        var chosen = written.Count == 0 || fitting.Count == 1
            ? fitting.OrderBy(constructor => constructor.Parameters.Length).FirstOrDefault()
            : null;
        var arguments = chosen?.Parameters.Select(parameter => Read(parameter, Find(parameter, written), constant, model));
        return new BaseCall(constant, chosen, [.. arguments ?? []]);
    }

    private static IEnumerable<SyntaxNode> Calls(TypeDeclarationSyntax declaration) =>
        (declaration.BaseList?.Types.OfType<PrimaryConstructorBaseTypeSyntax>() ?? Enumerable.Empty<SyntaxNode>())
        .Concat(declaration.Members.OfType<ConstructorDeclarationSyntax>()
            .Select(constructor => constructor.Initializer)
            .OfType<SyntaxNode>());

    private static bool Fits(IMethodSymbol constructor, SeparatedSyntaxList<ArgumentSyntax> written)
    {
        var given = constructor.Parameters.Where(parameter => Find(parameter, written) is not null).ToList();
        var takesAll = given.Count == written.Count || constructor.Parameters is [.., { IsParams: true }];
        return takesAll && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams || given.Contains(parameter));
    }

    private static ExpressionSyntax? Find(IParameterSymbol parameter, SeparatedSyntaxList<ArgumentSyntax> written) => written
        .Where((argument, position) => argument.NameColon is { } label
            ? label.Name.Identifier.ValueText == parameter.Name
            : position == parameter.Ordinal)
        .FirstOrDefault()?.Expression;

    private static ExpressionSyntax? DefaultOf(IParameterSymbol parameter) =>
        (parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as ParameterSyntax)?.Default?.Value;

    private static Argument Read(IParameterSymbol parameter, ExpressionSyntax? given, INamedTypeSymbol constant, SemanticModel model)
    {
        var expression = given ?? DefaultOf(parameter);
        var value = expression is null || parameter.IsParams ? default : model.For(expression).GetConstantValue(expression);
        return new Argument(parameter, expression, value, given?.GetLocation() ?? constant.Locations[0]);
    }

    private static Argument Read(IArgumentOperation argument, SemanticModel model)
    {
        var value = argument.Value;
        while (value is IConversionOperation { ConstantValue.HasValue: false, OperatorMethod: null } conversion
            && conversion.Operand.Type.IsSameAs(conversion.Type?.WithoutNullable()))
        {
            value = conversion.Operand;
        }

        // A default value that cannot be bound yet passes for null or zero.
        var parameter = argument.Parameter!;
        var byDefault = argument.ArgumentKind == ArgumentKind.DefaultValue ? DefaultOf(parameter) : null;
        var isKnown = byDefault is null || model.For(byDefault).GetConstantValue(byDefault).HasValue;
        var expression = byDefault ?? (argument.Syntax as ArgumentSyntax)?.Expression ?? argument.Syntax as ExpressionSyntax;
        return new Argument(parameter, expression, isKnown ? value.ConstantValue : default, argument.Syntax.GetLocation());
    }

    public sealed record Argument(IParameterSymbol Parameter, ExpressionSyntax? Expression, Optional<object?> Value, Location Location);
}
