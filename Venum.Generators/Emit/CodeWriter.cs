using System.Text;
using Venum.Generators.Model;
using Venum.Generators.Symbols;

namespace Venum.Generators.Emit;

/// <summary>Writes one generated file, indented.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart;

    public CodeWriter(string? containingNamespace, ImportSpec imports = default)
    {
        Line(KnownNames.GeneratedHeader);
        Line("#nullable enable annotations");
        Line("#pragma warning disable // The user's types may be obsolete, or hide what is generated.");
        Line("#line hidden // Coverage tools count only the user's own lines.");
        Lines(imports.Outer);
        if (imports.Namespaces.Count > 0)
        {
            OpenNamespaces(imports.Namespaces);
        }
        else if (containingNamespace is not null)
        {
            Gap().Line($"namespace {containingNamespace};");
        }
    }

    public CodeWriter Line(string line)
    {
        _text.Append(' ', 4 * _depth).Append(line).Append('\n');
        _isAtBlockStart = false;
        return this;
    }

    public CodeWriter LineIf(bool condition, string line) => condition ? Line(line) : this;

    /// <summary>Writes a member whose body is one expression.</summary>
    public CodeWriter Arrow(string header, string body) => Line(header + " =>").Indented([body], terminator: ";");

    /// <summary>Writes lines one level deeper, each but the last followed by a separator.</summary>
    public CodeWriter Indented(IEnumerable<string> lines, string separator = "", string terminator = "")
    {
        var all = lines.ToList();
        _depth++;
        for (var i = 0; i < all.Count; i++)
        {
            Line(all[i] + (i < all.Count - 1 ? separator : terminator));
        }

        _depth--;
        return this;
    }

    /// <summary>Separates members by a blank line.</summary>
    public CodeWriter Gap()
    {
        if (!_isAtBlockStart)
        {
            _text.Append('\n');
            _isAtBlockStart = true;
        }

        return this;
    }

    /// <summary>Starts a documented member. The text is XML, so it holds identifiers but never users' strings.</summary>
    public CodeWriter Summary(string xml) => Gap().Line($"/// <summary>{xml}</summary>");

    public CodeWriter InheritDoc() => Gap().Line("/// <inheritdoc/>");

    public Scope Block(string? header = null, string closing = "}")
    {
        if (header is not null)
        {
            Line(header);
        }

        Open();
        return new Scope(this, 1, closing);
    }

    /// <summary>Opens the types in which a type is nested.</summary>
    public Scope Containers(TypeSpec type)
    {
        Gap();
        foreach (var container in type.Containers)
        {
            Line(container).Open();
        }

        return new Scope(this, type.Containers.Count, "}");
    }

    /// <summary>The file, with the blocks of its namespaces closed.</summary>
    public override string ToString() =>
        _text + string.Concat(Enumerable.Range(0, _depth).Reverse().Select(depth => new string(' ', 4 * depth) + "}\n"));

    private void OpenNamespaces(IEnumerable<NamespaceSpec> blocks)
    {
        foreach (var block in blocks)
        {
            Gap().Line($"namespace {block.Name}").Open();
            Lines(block.Directives);
        }
    }

    private void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    private void Open()
    {
        Line("{");
        _depth++;
        _isAtBlockStart = true;
    }

    public readonly struct Scope(CodeWriter writer, int levels, string closing) : IDisposable
    {
        public void Dispose()
        {
            for (var level = 0; level < levels; level++)
            {
                writer._depth--;
                writer.Line(closing);
            }
        }
    }
}
