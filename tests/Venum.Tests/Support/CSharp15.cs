namespace Venum.Tests.Support;

/// <summary>What the tests of C# 15 need. They run only on its compiler, and are skipped on any other.</summary>
internal static class CSharp15
{
    /// <summary>The types that the language asks of the framework, and that .NET 10 lacks.</summary>
    public const string Polyfills = """

        namespace System.Runtime.CompilerServices
        {
            public sealed class UnionAttribute : Attribute;
            public interface IUnion { object? Value { get; } }
            public sealed class IsClosedTypeAttribute : Attribute { public Type[] DerivedTypes { get; set; } = []; }
        }
        """;

    public static string ReasonToSkip => UserCode.IsCSharp15 ? null : ".ci/compilers runs this.";
}

internal sealed class CSharp15FactAttribute : FactAttribute
{
    public CSharp15FactAttribute() => Skip = CSharp15.ReasonToSkip;
}

internal sealed class CSharp15TheoryAttribute : TheoryAttribute
{
    public CSharp15TheoryAttribute() => Skip = CSharp15.ReasonToSkip;
}
