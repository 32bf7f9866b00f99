using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Venum.Generators.Exhaustiveness;

/// <summary>Lets the compiler judge an edit. It binds a member again, so it is only for switches that seem to be incomplete.</summary>
internal static class Trial
{
    public static SemanticModel Of(SemanticModel model, TextChange edit)
    {
        var edited = model.SyntaxTree.WithChangedText(model.SyntaxTree.GetText().WithChanges(edit));
        return model.Compilation.ReplaceSyntaxTree(model.SyntaxTree, edited).GetSemanticModel(edited);
    }
}
