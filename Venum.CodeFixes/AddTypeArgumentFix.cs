using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Venum.Generators.Diagnostics;

namespace Venum.CodeFixes;

/// <summary>Writes out the type argument that a call infers too narrowly.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddTypeArgumentFix))]
[Shared]
internal sealed class AddTypeArgumentFix() : RewordFix(FixContract.TypeArgumentId, "Add the type argument");
