using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Venum.Generators.Diagnostics;
using Venum.Generators.Emit;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Parsing;

/// <summary>Reads a constant's arguments as compile-time constants, for Retention.Class.</summary>
internal sealed class RetainedArguments(SemanticModel model, List<Problem> problems)
{
    public EquatableArray<ValueSpec> Parse(BaseCall call)
    {
        if (call.Constructor is null)
        {
            problems.Add(call.Constant, Rules.Unresolved, $"{call.Constant.Name}(...)", "Write out the values of its arguments");
        }

        var values = new List<ValueSpec>();
        foreach (var argument in call.Arguments)
        {
            var name = CSharp.Free(CSharp.PascalCase(argument.Parameter.Name), candidate => values.Any(other => other.Name == candidate));
            if ((GeneratedConstant(name, argument) ?? Literal(name, argument)) is { } value)
            {
                values.Add(value);
            }
            else
            {
                problems.Add(Explain(argument, call.Constant));
            }
        }

        return values.ToEquatable();
    }

    private static bool CanBeConst(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum || type.SpecialType is (>= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr);

    private static ValueSpec? Literal(string name, BaseCall.Argument argument)
    {
        var type = argument.Parameter.Type.WithoutNullable();
        var canBeConst = argument.Value.Value is null ? type.IsReferenceType && !type.IsUnresolved() : CanBeConst(type);
        return argument.Value.HasValue && canBeConst
            ? new ValueSpec(name, type.Qualified(), CSharp.TypedLiteral(argument.Value.Value, type))
            : null;
    }

    /// <summary>A member of the Tags or the Names that Venum is about to generate.</summary>
    private ValueSpec? GeneratedConstant(string name, BaseCall.Argument argument)
    {
        if (argument.Expression is not MemberAccessExpressionSyntax { Expression: var holder, Name.Identifier.ValueText: var member })
        {
            return null;
        }

        var holderName = holder.GetLastToken().ValueText;
        var owner = OwnersOf(holder).FirstOrDefault(type => type.IsClosed() && type.Cases().Any(candidate => candidate.Name == member));
        var seen = model.For(holder).GetSymbolInfo(holder).Symbol?.ContainingType;
        if (owner is null
            || owner.SelfAndBases().Concat(owner.Cases()).Any(type => type.IsSameAs(seen))
            || !owner.GetMembers(holderName).IsEmpty)
        {
            return null;
        }

        var type = argument.Parameter.Type.WithoutNullable();
        var qualifiedHolder = $"{owner.Qualified()}.{holderName}";
        var typeName = holderName.TrimEnd('_') switch
        {
            "Tags" when type.IsUnresolved() => qualifiedHolder,
            "Names" when type.SpecialType == SpecialType.System_String && owner.IsVenum() => "string",
            _ => null,
        };
        return typeName is null ? null : new ValueSpec(name, typeName, $"{qualifiedHolder}.{CSharp.Identifier(member)}");
    }

    private IEnumerable<INamedTypeSymbol> OwnersOf(ExpressionSyntax holder)
    {
        var local = model.For(holder);
        var owners = holder is MemberAccessExpressionSyntax access
            ? [local.GetTypeInfo(access.Expression).Type?.Resolved()]
            : holder.Ancestors().OfType<TypeDeclarationSyntax>().Select(declaration => local.GetDeclaredSymbol(declaration));
        return owners.OfType<INamedTypeSymbol>();
    }

    private Problem Explain(BaseCall.Argument argument, INamedTypeSymbol constant)
    {
        var isUnbound = argument.Expression is { } expression
            && CanBeConst(argument.Parameter.Type.WithoutNullable())
            && model.For(expression).GetOperation(expression).DescendantsAndSelf().Any(part => part is IInvalidOperation);
        return isUnbound
            ? Problem.At(argument.Location, Rules.Unresolved, argument.Expression!.ToString(), "Write out its value")
            : Problem.At(argument.Location, Rules.ArgumentIsNotConstant, argument.Parameter.Name, constant.Name);
    }
}
