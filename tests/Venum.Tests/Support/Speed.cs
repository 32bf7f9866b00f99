namespace Venum.Tests.Support;

/// <summary>The trait of tests that a plain <c>dotnet test</c> leaves out: <c>[Trait(nameof(Speed), Speed.Slow)]</c>.</summary>
internal static class Speed
{
    public const string Slow = "Slow";
}
