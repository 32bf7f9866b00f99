using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

/// <summary>Names the case of a branch that would land in another.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NameCaseFix))]
[Shared]
internal sealed class NameCaseFix() : RewordFix(FixContract.BranchId, "Keep the branch in its own case");
