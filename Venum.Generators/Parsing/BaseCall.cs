using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>A constant's call of its venum's constructor.</summary>
internal sealed record BaseCall(INamedTypeSymbol Constant, IMethodSymbol? Constructor, IReadOnlyList<BaseCall.Argument> Arguments)
{
    public static BaseCall Of(INamedTypeSymbol constant, SemanticModel model, CancellationToken cancellation)
    {
        var syntax = constant.Declarations().SelectMany(Calls).FirstOrDefault();
        if (syntax is null)
        {
            var implicitly = constant.ContainingType.OwnConstructors()
                .Where(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams))
                .OrderBy(constructor => constructor.Parameters.Length).FirstOrDefault();
            var defaults = implicitly?.Parameters.Select(parameter =>
                new Argument(parameter, parameter.HasExplicitDefaultValue ? new Optional<object?>(parameter.ExplicitDefaultValue) : default, constant.Locations[0]));
            return new BaseCall(constant, implicitly, [.. defaults ?? []]);
        }

        model = syntax.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(syntax.SyntaxTree);
        if (model.GetOperation(syntax, cancellation) is IInvocationOperation call)
        {
            return new BaseCall(constant, call.TargetMethod, [.. call.Arguments.Where(argument => argument.Parameter is not null).Select(Read)]);
        }

        // An argument that uses generated code, such as Other.Instance, cannot be bound yet; the constructor often still can.
        var info = model.GetSymbolInfo(syntax, cancellation);
        return new BaseCall(constant, (info.Symbol ?? (info.CandidateSymbols is [var only] ? only : null)) as IMethodSymbol, []);
    }

    private static IEnumerable<SyntaxNode> Calls(TypeDeclarationSyntax declaration) =>
        (declaration.BaseList?.Types.OfType<PrimaryConstructorBaseTypeSyntax>() ?? Enumerable.Empty<SyntaxNode>())
        .Concat(declaration.Members.OfType<ConstructorDeclarationSyntax>().Select(constructor => constructor.Initializer).OfType<SyntaxNode>());

    private static Argument Read(IArgumentOperation argument)
    {
        var value = argument.Value;
        while (value is IConversionOperation { ConstantValue.HasValue: false, OperatorMethod: null } conversion && conversion.Operand.Type.IsSameAs(conversion.Type?.WithoutNullable()))
        {
            value = conversion.Operand;
        }

        return new Argument(argument.Parameter!, value.ConstantValue, argument.Syntax.GetLocation());
    }

    public sealed record Argument(IParameterSymbol Parameter, Optional<object?> Value, Location Location);
}
