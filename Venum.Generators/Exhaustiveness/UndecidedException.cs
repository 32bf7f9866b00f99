namespace Venum.Generators.Exhaustiveness;

/// <summary>The check gives up: the budget is spent, or the switch has something that it does not recognise.</summary>
#pragma warning disable CA1064 // It never leaves the module.
internal sealed class UndecidedException : Exception;
#pragma warning restore CA1064
